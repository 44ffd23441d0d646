"""The constants of format version 2. The checker imports nothing of ours, so it has its own copies."""

VERSION = 2
MOST_BYTES = 32 * 2**20
MOST_VARIABLES = 8_000
# Once a method's witnesses hold this many points, its further offending reads and stores carry none.
WITNESS_POINTS = 100_000
# In a method with more variables than this, a set is a hexadecimal mask and not a list of names.
MOST_NAMED = 64
