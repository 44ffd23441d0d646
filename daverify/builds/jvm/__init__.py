"""Takes Maven's and Gradle's files, and gives a target per source set, with the libraries in local caches.

pom.xml      src/main/java, and src/test/java, which sees it
"""
