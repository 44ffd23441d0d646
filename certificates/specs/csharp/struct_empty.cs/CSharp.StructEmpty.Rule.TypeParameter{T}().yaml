format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_empty.cs", sha256: "5f0b03f5a5dcaced59deba39a75c1059701f6bbe315631c467d88ce1f8a32591", span: [19, 5, 23, 6]}
method: "CSharp.StructEmpty.Rule.TypeParameter<T>()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: box.Item
edges: []
reads:
- {point: 0, needs: box.Item, at: "22:13", witness: {variable: box.Item, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.StructEmpty.Rule.TypeParameter<T>()
  (routine (declare box.Item) (read box.Item @22:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
