format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_true.cs", sha256: a8812c33454f6a004eeb2e47512450c6baddaae55f8f63a98619a207c2c46671, span: [14, 9, 18, 10]}
method: "Fruja.Table1True.Rule.Rejected(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "17:23 store"}
reads:
- {point: 0, needs: i, at: "17:27", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table1True.Rule.Rejected(bool, bool)
  (routine (declare i) (if true (do (read i @17:27) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
