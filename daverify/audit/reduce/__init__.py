"""Takes a program and a test of its disagreement, and gives the smallest program found that still has it.

while (b) { Use(n); try { break; } finally { x = 1; } }      for (;;) try { break; } finally { x = 1; }
"""
