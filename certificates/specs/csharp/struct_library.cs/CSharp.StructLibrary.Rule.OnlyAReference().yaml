format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_library.cs", sha256: "9164408c33595cbffd066d8c6eac6ddb8372a8d1597bec86907cc98557343111", span: [12, 5, 17, 6]}
method: "CSharp.StructLibrary.Rule.OnlyAReference()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: token
edges: []
reads:
- {point: 0, needs: token, at: "16:13", witness: {variable: token, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.StructLibrary.Rule.OnlyAReference()
  (routine (declare token) (read token @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
