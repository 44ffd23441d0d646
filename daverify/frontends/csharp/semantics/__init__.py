"""Takes an expression or a pattern, and gives its type, its constant, its overload, or what it covers.

binder.type_of(`n + 1L`)      long
"""
