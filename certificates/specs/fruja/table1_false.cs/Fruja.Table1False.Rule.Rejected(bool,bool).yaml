format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_false.cs", sha256: "636658451e42a5838aa0d0d8e75eb374dad64649dd1b5fd29739703637535fa4", span: [14, 9, 18, 10]}
method: "Fruja.Table1False.Rule.Rejected(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "17:33 store"}
reads:
- {point: 0, needs: i, at: "17:37", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table1False.Rule.Rejected(bool, bool)
  (routine (declare i) (if false (do) (do (read i @17:37) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
