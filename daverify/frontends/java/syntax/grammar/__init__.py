"""The grammar of JLS chapter 19, with a module per part. Importing one adds its rules to `base.GRAMMAR`.

A rule takes the values of its symbols, and gives a node.

    "while" ( expression ) statement      While(test, body)
"""
