format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_true.cs", sha256: a8812c33454f6a004eeb2e47512450c6baddaae55f8f63a98619a207c2c46671, span: [8, 9, 12, 10]}
method: "Fruja.Table1True.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges: []
reads:
- {point: 1, needs: i, at: "11:36"}
assigned:
  0: ""
  1: "*"
tree: |-
  ; Fruja.Table1True.Rule.Accepted(bool, bool)
  (routine (declare i) (if true (do) (do (read i @11:36) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
