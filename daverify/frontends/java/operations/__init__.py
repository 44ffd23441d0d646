"""The one pass over a file's bodies. It takes the syntax, and gives `ir.operations` and the scope at each.

if (!(o instanceof T t)) return; t.f();      If(Unary("!", Is(o, TypePattern t)), Return), Call(Local t)
"""
