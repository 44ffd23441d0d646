"""Showing results: text, JSON, SARIF, progress."""
