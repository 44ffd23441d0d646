format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_expression.cs", sha256: "9e229ddc631f153dc4fea97ca4a96cde58c4f8e5f5127eb2d85e5b7a77c8c41a", span: [15, 9, 21, 10]}
method: "Fruja.Table3Expression.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, assigns: j, why: "19:13 store"}
- {from: 1, to: 2, assigns: j, why: "20:13 store"}
reads:
- {point: 1, needs: i, at: "20:17", witness: {variable: i, path: [0, 1]}}
assigned:
  0: ""
  1: j
  2: j
tree: |-
  ; Fruja.Table3Expression.Rule.Rejected()
  (routine (declare i) (let j) (read i @20:17) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
