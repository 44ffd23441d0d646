"""Takes a seed, and gives well-typed programs that one assignment tips between valid and invalid.

int x; if (b) x = 1; else x = 2; Use(x);      and the same with `sink = 2`
"""
