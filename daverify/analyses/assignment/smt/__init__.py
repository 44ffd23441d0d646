"""The Z3 queries, as SMT-LIB text: the greatest solution, and the paths."""
