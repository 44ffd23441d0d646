format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_struct_whole_from_fields.cs", sha256: "9531953247dbaf9a6d42d09ebbcf98a72810f8a9ffc6940d5e33870521ae1758", span: [11, 9, 18, 10]}
method: "Fruja.ExampleStructWholeFromFields.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: p.x p.y.u p.y.v r.x r.y.u r.y.v
edges:
- {from: 0, to: 1, assigns: p.y.u, why: "14:13 store"}
- {from: 1, to: 2, assigns: p.y.v, why: "15:13 store"}
- {from: 2, to: 3, assigns: p.x, why: "16:13 store"}
- {from: 3, to: 4, assigns: r.x r.y.u r.y.v, why: "17:15 store"}
reads:
- {point: 3, needs: p.x p.y.u p.y.v, at: "17:19"}
assigned:
  0: ""
  1: p.y.u
  2: p.y.u p.y.v
  3: p.x p.y.u p.y.v
  4: "@3 + r.x .. r.y.v"
tree: |-
  ; Fruja.ExampleStructWholeFromFields.Rule.Accepted()
  (routine
   (declare p.x p.y.u p.y.v)
   (assign p.y.u)
   (assign p.y.v)
   (assign p.x)
   (declare r.x r.y.u r.y.v)
   (read p.x p.y.u p.y.v @17:19)
   (assign r.x r.y.u r.y.v))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
