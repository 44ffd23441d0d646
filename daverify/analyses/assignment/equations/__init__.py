"""Takes a core tree, and gives its data-flow equations. Nothing here knows the flow graph.

if (b) x = 1;      after(if) = after(x = 1) ∩ false(b)
"""
