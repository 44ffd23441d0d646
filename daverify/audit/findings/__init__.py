"""Takes the disagreements, and gives findings: confirmed on a reduced program, and grouped by cause.

forty programs that a compiler wrongly accepts      one finding, "a jump out of `finally`"
"""
