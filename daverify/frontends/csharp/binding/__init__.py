"""C#'s `ir.binder.Binder`. It takes an operation, and gives its kind, its constant or its callee.

Convert(`big`), where the place wants a `long`      call of `Big.implicit operator`
"""
