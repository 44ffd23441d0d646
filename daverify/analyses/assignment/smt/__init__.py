"""Takes equations or a graph's paths, puts them to Z3 as SMT-LIB text, and gives its answers.

greatest_solution(system, session)      each set's value, with `solution: sat` and `larger: unsat`
"""
