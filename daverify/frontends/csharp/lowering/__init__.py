"""Takes a body's operations, and gives its core tree. Each module registers its rules with `body`.

TryGet(key, out x)      Operation(Read key, Assign x)
"""
