"""Takes a file's operations, and gives its classes, with the field or method that each operation leads to.

`count` in a class inside Cart      the field Cart.count, through the enclosing instance
"""
