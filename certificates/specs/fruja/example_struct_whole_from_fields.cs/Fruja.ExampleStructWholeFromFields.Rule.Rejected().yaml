format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_struct_whole_from_fields.cs", sha256: "9531953247dbaf9a6d42d09ebbcf98a72810f8a9ffc6940d5e33870521ae1758", span: [20, 9, 26, 10]}
method: "Fruja.ExampleStructWholeFromFields.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: p.x p.y.u p.y.v r.x r.y.u r.y.v
edges:
- {from: 0, to: 1, assigns: p.y.u, why: "23:13 store"}
- {from: 1, to: 2, assigns: p.x, why: "24:13 store"}
- {from: 2, to: 3, assigns: r.x r.y.u r.y.v, why: "25:15 store"}
reads:
- {point: 2, needs: p.x p.y.u p.y.v, at: "25:19", witness: {variable: p.y.v, path: [0, 1, 2]}}
assigned:
  0: ""
  1: p.y.u
  2: p.x p.y.u
  3: "@2 + r.x .. r.y.v"
tree: |-
  ; Fruja.ExampleStructWholeFromFields.Rule.Rejected()
  (routine
   (declare p.x p.y.u p.y.v)
   (assign p.y.u)
   (assign p.x)
   (declare r.x r.y.u r.y.v)
   (read p.x p.y.u p.y.v @25:19)
   (assign r.x r.y.u r.y.v))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
