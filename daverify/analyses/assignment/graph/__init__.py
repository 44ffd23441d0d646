"""Takes a core tree, and gives its flow graph and searches on it. Nothing here knows the equations.

if (b) x = 1;      entry -true-> store x -> end,  entry -false-> end
"""
