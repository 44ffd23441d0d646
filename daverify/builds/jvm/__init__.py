"""Maven and Gradle, and the libraries in their local caches."""
