"""Takes a method's operations, and gives a small program over booleans and bit-vectors.

if (n > 0) x = 1; Use(x);      branch n > 0;  assigned_x := true;  check assigned_x;  rely on Use
"""
