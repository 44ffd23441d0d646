"""Takes a certificate's parts, and gives its text and its place on disk. It also holds the schemas.

Cart.Total(int) of Shop/Cart.cs      certificates/Shop/Cart.cs/Cart.Total(int).yaml
"""
