"""Takes a size, and gives every method of that many constructs, with every placement of its accesses.

size 1      int x; if (b) { x = 1; } else { } r = x;      among others
"""
