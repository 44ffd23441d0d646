format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_library.cs", sha256: "9164408c33595cbffd066d8c6eac6ddb8372a8d1597bec86907cc98557343111", span: [19, 5, 25, 6]}
method: "CSharp.StructLibrary.Rule.PublicFields()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: v.X v.Y
edges:
- {from: 0, to: 1, assigns: v.X, why: "22:9 store"}
- {from: 1, to: 2, assigns: v.Y, why: "23:9 store"}
reads:
- {point: 2, needs: v.X v.Y, at: "24:13"}
assigned:
  0: ""
  1: v.X
  2: v.X v.Y
tree: |-
  ; CSharp.StructLibrary.Rule.PublicFields()
  (routine
   (declare v.X v.Y)
   (assign v.X)
   (assign v.Y)
   (read v.X v.Y @24:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
