"""Compiled .NET libraries, and the built-in facts that were read from .NET itself."""
