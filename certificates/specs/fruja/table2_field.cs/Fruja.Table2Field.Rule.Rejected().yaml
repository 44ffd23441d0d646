format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_field.cs", sha256: "8d2267380ec7419daffac22b94a696ab2d5831b34099325d3c5e2557cefc5199", span: [17, 9, 21, 10]}
method: "Fruja.Table2Field.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, assigns: j, why: "20:17 store"}
reads:
- {point: 0, needs: i, at: "20:30", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: j
tree: |-
  ; Fruja.Table2Field.Rule.Rejected()
  (routine (declare i) (declare j) (read i @20:30) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
