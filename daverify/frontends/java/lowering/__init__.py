"""Takes a class's operations, and gives core trees, by the rules of JLS chapter 16 as javac applies them.

x += y;      Evaluate(Assign x (Operation(Read x, Read y)))
"""
