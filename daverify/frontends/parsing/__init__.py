"""Takes a grammar and tokens, and gives a tree. SLY builds the LALR(1) tables, and a small driver runs them.

a body with a syntax error      a `Damaged` node in its place, and the rest of the file as usual
"""
