"""Takes a proof, and gives its sets, paths and graph: in a terminal, on a page or as DOT.

daverify explain Cart.cs      each line of a method, beside the variables that are assigned there
"""
