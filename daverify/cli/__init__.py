"""The command line, with a module per command. It takes the arguments, and gives output and an exit code.

daverify prove Cart.cs      cli/prove.py
"""
