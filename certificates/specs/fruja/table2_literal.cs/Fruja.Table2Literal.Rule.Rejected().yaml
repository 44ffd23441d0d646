format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_literal.cs", sha256: e4778064d5923dfd78a53897863dd4c77372bb8858c6e4658b9a3717f2e3e1fa, span: [14, 9, 18, 10]}
method: "Fruja.Table2Literal.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, assigns: j, why: "17:17 store"}
reads:
- {point: 0, needs: i, at: "17:25", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: j
tree: |-
  ; Fruja.Table2Literal.Rule.Rejected()
  (routine (declare i) (declare j) (read i @17:25) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
