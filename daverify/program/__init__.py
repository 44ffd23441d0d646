"""Proving whole programs: the two passes over the files, workers and the cache."""
