format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_library.cs", sha256: "9164408c33595cbffd066d8c6eac6ddb8372a8d1597bec86907cc98557343111", span: [27, 5, 31, 6]}
method: "CSharp.StructLibrary.Rule.PrivateValue()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: span
edges: []
reads:
- {point: 0, needs: span, at: "30:13", witness: {variable: span, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.StructLibrary.Rule.PrivateValue()
  (routine (declare span) (read span @30:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
