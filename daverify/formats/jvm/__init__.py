"""Takes class files (JVMS 4) in jars, folders and images, and gives plain data. It also has the JDK's.

builtin.built_in().top_level_class("java.lang", "String")      its flags, fields and methods
"""
