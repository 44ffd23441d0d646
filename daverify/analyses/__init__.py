"""The analyses. Each takes a method as operations or as a core tree, never its syntax, and gives findings.

int x; if (b) x = 1; Use(x);      assignment: rejected      values: possible, with b = false
"""
