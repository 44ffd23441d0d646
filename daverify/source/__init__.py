"""Takes paths and bytes, and gives sources with positions, within limits. It also writes files safely.

Source("A.cs", b"int x;\\nx++;").position(7)      line 2, column 1
"""
