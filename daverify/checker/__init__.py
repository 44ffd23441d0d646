"""The independent checker. It takes certificates, and says whether each holds.

`check.py` stands alone, and an archive has a copy of it.

    python check.py certificates      a line for each that fails, and exit code 0 if none does
"""
