"""Readers of compiled libraries and of the archives that they come in. Nothing in them is run."""
