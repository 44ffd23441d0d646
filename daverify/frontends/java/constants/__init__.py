"""Takes an expression, and gives its value if it is constant (JLS 15.29). That decides what code is dead.

LIMIT > 1 << 2      the formula LIMIT 1 2 << >, and once LIMIT is known to be 5, true
"""
