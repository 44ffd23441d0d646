"""Takes an adapter, a TOML file that says how to call a compiler, and gives what that makes of programs.

int x; return x;      javac rejects it: `x` is unassigned at line 1
"""
