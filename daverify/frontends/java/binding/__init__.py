"""Java's `ir.binder.Binder`. It takes an operation, and gives its kind, its constant or its callee.

Convert(`count`), an `Integer` where the place wants an `int`      built-in, and it fails for null
"""
