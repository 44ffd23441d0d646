"""Takes compiled libraries and their archives, and gives what they declare. Nothing in them is run.

open_library("shop.jar")      a `Library`, for `jvm` or `assembly` to read
"""
