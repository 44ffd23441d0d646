"""Takes a function and items, and gives the results: from this process, local ones, or a Dask cluster.

workers.run(len, ["a", "bc"])      ("a", 1) and ("bc", 2), in any order
"""
