"""Class files (JVMS 4), and the jars, folders and images that hold them."""
