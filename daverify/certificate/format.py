"""The constants of format version 3. The checker imports nothing of ours, so it has its own copies."""

import hashlib

VERSION = 3
MOST_BYTES = 32 * 2**20
MOST_VARIABLES = 32_000
# A short text can stand for a wide set, so this bounds the checker's memory: see docs/certificates.md.
MOST_BITS = 6_000_000_000
# The checker's search gets this many steps, and some more for each edge.
MOST_STEPS = 2_000_000
# Once a method's witnesses hold this many points, its further offending reads and stores carry none.
WITNESS_POINTS = 100_000
# Beyond this many, they need carry none in any case.
WITNESSES = 20
# In a method with more variables than this, a set is not a plain list of names.
MOST_NAMED = 64
QUERIES = ("solution", "larger", "safe", "exact")
# A longer list of symbols stands in one certificate of each source, and its hash in the others.
MOST_SYMBOL_CHARACTERS = 100


def hash_of_symbols(symbols: str) -> str:
    return f"#{hashlib.sha256(symbols.encode()).hexdigest()[:16]}"


def short_symbols(symbols: str) -> str:
    return symbols if len(symbols) <= MOST_SYMBOL_CHARACTERS else hash_of_symbols(symbols)
