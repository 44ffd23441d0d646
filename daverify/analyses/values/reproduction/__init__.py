"""For `--reproduce`: changes to a source that make it compile and fail at a fault, and the code that gets there.

int x; if (a) x = 1; Use(x);      int x = 0; if (a) { x = 1; assigned.add("x"); } Use(assigned.check(..) ? x : x);
"""
