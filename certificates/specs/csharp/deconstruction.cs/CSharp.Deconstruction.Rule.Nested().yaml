format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/deconstruction.cs", sha256: "5cbe7486c24909d3241c57c1bef908f6bace4df90312ee68aa9f84b56778f9fd", span: [11, 5, 16, 6]}
method: "CSharp.Deconstruction.Rule.Nested()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x y
edges:
- {from: 0, to: 1, assigns: x, why: "14:10 store"}
- {from: 1, to: 2, assigns: "y", why: "14:18 store"}
reads:
- {point: 2, needs: x, at: "15:13"}
- {point: 2, needs: "y", at: "15:17"}
assigned:
  0: ""
  1: x
  2: x y
tree: |-
  ; CSharp.Deconstruction.Rule.Nested()
  (routine
   (declare x)
   (declare y)
   (assign x)
   (assign y)
   (read x @15:13)
   (read y @15:17))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
