"""Takes a routine's operations and their links, and gives its summary. Each module registers its rules.

count = next();      t1 = Invoke next on this;  Store count of this, t1
"""
