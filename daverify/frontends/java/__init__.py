"""The Java front end. It takes a file and its compilation's declarations, and gives methods and operations.

syntax -> names -> operations -> lowering      with `semantics` and `binding` to answer questions
"""
