"""Proves definite assignment for C# and Java."""
