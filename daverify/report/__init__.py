"""Takes the results of a run, and gives them as text, JSON or SARIF. It also shows progress.

a failed read      Cart.cs(7,16): error CS0165: Use of unassigned local variable 'total'
"""
