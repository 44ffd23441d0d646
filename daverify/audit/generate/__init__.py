"""Seeded, well-typed programs that one assignment tips between valid and invalid."""
