format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_struct_fields_from_whole.cs", sha256: "6f9202324e781743f467ba6d3fbbc542294f8c533e175431b2833a036a9daee5", span: [16, 9, 21, 10]}
method: "Fruja.ExampleStructFieldsFromWhole.Rule.M()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: p.x.y
edges:
- {from: 0, to: 1, assigns: p.x.y, why: "19:22 store"}
reads:
- {point: 1, needs: p.x.y, at: "20:38"}
assigned:
  0: ""
  1: p.x.y
tree: |-
  ; Fruja.ExampleStructFieldsFromWhole.Rule.M()
  (routine (let p.x.y) (read p.x.y @20:38))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
