format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_left_to_right.cs", sha256: ae0ee4c3eadea0a1cbbcbc64506edbf473cf772f76821b7209ccb6d98bde620d, span: [14, 9, 18, 10]}
method: "Fruja.Table2LeftToRight.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "17:26 store"}
- {from: 1, to: 2, assigns: j, why: "17:17 store"}
reads:
- {point: 0, needs: i, at: "17:21", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: i
  2: i j
tree: |-
  ; Fruja.Table2LeftToRight.Rule.Rejected()
  (routine (declare i) (declare j) (read i @17:21) (assign i) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
