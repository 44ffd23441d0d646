"""Takes a .NET assembly (ECMA-335), and gives its types as plain data. It also has those of .NET itself.

assemblies.read(library).type("Shop.Cart")      its kind, bases and members
"""
