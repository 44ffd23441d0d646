format: 3
producer: daverify 0.3.0
source: {path: "ecj/PrologueAndInitialiser.java", sha256: "3e2df2f482facbf3ee10a4b6ce15dfed4d5d286ed2c71ae4478e4e1c209758e2", span: [5, 5, 8, 6]}
method: "PrologueAndInitialiser.PrologueAndInitialiser(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "3:15 declare"}
- {from: 1, to: 2, assigns: x, why: "6:9 store"}
reads:
- {point: 2, needs: x, at: "8:5"}
stores:
- {point: 1, needs: x, at: "6:9"}
assigned:
  0: ""
  1: ""
  2: x
unassigned:
  0: x
  1: x
  2: ""
tree: |-
  ; PrologueAndInitialiser.PrologueAndInitialiser(int)
  (routine (finals x) (out x) (let x @6:9) (exit (read x @8:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
