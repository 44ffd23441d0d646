format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_expression.cs", sha256: "9e229ddc631f153dc4fea97ca4a96cde58c4f8e5f5127eb2d85e5b7a77c8c41a", span: [8, 9, 13, 10]}
method: "Fruja.Table3Expression.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "11:13 store"}
- {from: 1, to: 2, assigns: j, why: "12:17 store"}
reads:
- {point: 1, needs: i, at: "12:21"}
assigned:
  0: ""
  1: i
  2: i j
tree: |-
  ; Fruja.Table3Expression.Rule.Accepted()
  (routine (let i) (declare j) (read i @12:21) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
