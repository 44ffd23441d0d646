"""For `--reproduce`: edits that make a source compile and fail at a fault, and the code that gets there.

int x; if (a) x = 1;      int x = 0; if (a) { x = 1; assigned.add("x"); }
Use(x);                   Use(assigned.require(fault, "x") ? x : x);
"""
