format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_constructor.cs", sha256: "0f5e7b1a745c33434ba3b06f8901d120a9d8d81bc8339e0e55f656ee94425331", span: [13, 9, 13, 46]}
method: "CSharp.StructConstructor.Rule.Pair.Pair(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: "n"
edges: []
reads:
- {point: 0, needs: "n", at: "13:16", witness: {variable: "n", path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.StructConstructor.Rule.Pair.Pair(out int)
  (routine (out n) (declare n) (exit (read n @13:16)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
