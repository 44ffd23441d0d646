"""Takes a scope and a name, and gives the variable or class that it means (JLS chapter 6), or a doubt.

scope.find_variable("count")      a local, a field, or a field unless an unseen superclass hides it
"""
