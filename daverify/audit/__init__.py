"""Differential testing. It takes a compiler, and gives findings: programs on which it and the proofs differ.

generate -> compile and prove -> compare -> reduce -> group by cause -> a folder per finding
"""
