format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_field.cs", sha256: "8d2267380ec7419daffac22b94a696ab2d5831b34099325d3c5e2557cefc5199", span: [10, 9, 15, 10]}
method: "Fruja.Table2Field.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "13:13 store"}
reads:
- {point: 1, needs: i, at: "14:22"}
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table2Field.Rule.Accepted()
  (routine (let i) (read i @14:22))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
