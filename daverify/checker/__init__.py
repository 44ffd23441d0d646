"""The independent checker. `check.py` stands alone: an archive holds a copy of it."""
