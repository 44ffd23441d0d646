"""Finding and decoding files, positions, limits."""
