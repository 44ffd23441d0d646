format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_left_to_right.cs", sha256: ae0ee4c3eadea0a1cbbcbc64506edbf473cf772f76821b7209ccb6d98bde620d, span: [8, 9, 12, 10]}
method: "Fruja.Table2LeftToRight.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "11:22 store"}
- {from: 1, to: 2, assigns: j, why: "11:17 store"}
reads:
- {point: 1, needs: i, at: "11:31"}
assigned:
  0: ""
  1: i
  2: i j
tree: |-
  ; Fruja.Table2LeftToRight.Rule.Accepted()
  (routine (declare i) (declare j) (assign i) (read i @11:31) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
