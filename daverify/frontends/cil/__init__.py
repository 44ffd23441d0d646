"""Takes a .NET assembly, and gives a core tree for each method that has a body. Nothing in it is run.

next(Assembly("Shop.dll", data).methods()).lower().method
"""
