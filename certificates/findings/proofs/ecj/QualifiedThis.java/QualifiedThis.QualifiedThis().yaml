format: 3
producer: daverify 0.3.0
source: {path: "ecj/QualifiedThis.java", sha256: ef99b96eba51e34ac1d5fd6d5630a4cc72d5f2837df3de1f57a7922f7161e426, span: [5, 5, 7, 6]}
method: "QualifiedThis.QualifiedThis()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:15 declare"}
- {from: 1, to: 2, assigns: x, why: "6:9 store"}
reads:
- {point: 2, needs: x, at: "7:5"}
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
  ; QualifiedThis.QualifiedThis()
  (routine (finals x) (out x) (let x @6:9) (exit (read x @7:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
