"""The standard libraries, as a table of small models. The tests run each beside the real runtime.

"a+b".indexOf('+')      a run gets 1; the solver only learns that asking twice gives the same answer
"""
