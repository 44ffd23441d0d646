"""Takes a compilation's files, and gives its classes, with the field or method that each operation leads to.

`Total = 0`, where Total is an automatic property      the field Cart.Total of `this`
"""
