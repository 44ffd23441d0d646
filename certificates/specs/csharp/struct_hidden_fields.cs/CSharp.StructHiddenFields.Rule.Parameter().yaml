format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_hidden_fields.cs", sha256: "05f6a8e602bc40aabd4cef7c832cb6dce4e4484989b57fb4e740fa635c027751", span: [30, 5, 34, 6]}
method: "CSharp.StructHiddenFields.Rule.Parameter()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: s.seed
edges: []
reads:
- {point: 0, needs: s.seed, at: "33:13", witness: {variable: s.seed, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.StructHiddenFields.Rule.Parameter()
  (routine (declare s.seed) (read s.seed @33:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
