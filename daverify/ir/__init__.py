"""What front ends give and analyses take, for every language: operations, the core tree, doubt, rule sets.

x = n + 1;
    as operations: Assign(Local x, Convert(Binary(...)))      as a core tree: Assign x (Read n)
"""
