"""Takes compilations and settings, and gives each method's result. It owns the two passes and their cache.

pass 1: what each file declares      pass 2: each file's methods, against all the declarations
"""
