format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_struct_fields_from_whole.cs", sha256: "6f9202324e781743f467ba6d3fbbc542294f8c533e175431b2833a036a9daee5", span: [11, 9, 14, 10]}
method: "Fruja.ExampleStructFieldsFromWhole.Rule.Fill(out P)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: p.x.y
edges:
- {from: 0, to: 1, assigns: p.x.y, why: "13:13 store"}
reads: []
assigned:
  0: ""
  1: p.x.y
tree: |-
  ; Fruja.ExampleStructFieldsFromWhole.Rule.Fill(out P)
  (routine (out p.x.y) (let p.x.y))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
