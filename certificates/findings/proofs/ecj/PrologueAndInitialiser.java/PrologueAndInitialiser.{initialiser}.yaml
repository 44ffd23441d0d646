format: 3
producer: daverify 0.3.0
source: {path: "ecj/PrologueAndInitialiser.java", sha256: "3e2df2f482facbf3ee10a4b6ce15dfed4d5d286ed2c71ae4478e4e1c209758e2", span: [4, 5, 4, 23]}
method: "PrologueAndInitialiser.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "3:15 declare"}
- {from: 1, to: 2, resets: x, why: "6:9 declare"}
- {from: 2, to: 3, assigns: x, why: "6:9 store"}
reads:
- {point: 3, needs: x, at: "4:20"}
stores:
- {point: 2, needs: x, at: "6:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
unassigned:
  0: x
  1: x
  2: x
  3: ""
tree: |-
  ; PrologueAndInitialiser.<initialiser>
  (routine (finals x) (declare x) (let x @6:9) (read x @4:20))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
