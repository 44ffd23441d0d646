format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_false.cs", sha256: "636658451e42a5838aa0d0d8e75eb374dad64649dd1b5fd29739703637535fa4", span: [8, 9, 12, 10]}
method: "Fruja.Table1False.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges: []
reads:
- {point: 1, needs: i, at: "11:28"}
assigned:
  0: ""
  1: "*"
tree: |-
  ; Fruja.Table1False.Rule.Accepted(bool, bool)
  (routine (declare i) (if false (do (read i @11:28) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
