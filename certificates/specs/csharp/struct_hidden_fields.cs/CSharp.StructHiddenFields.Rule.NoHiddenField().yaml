format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_hidden_fields.cs", sha256: "05f6a8e602bc40aabd4cef7c832cb6dce4e4484989b57fb4e740fa635c027751", span: [16, 5, 21, 6]}
method: "CSharp.StructHiddenFields.Rule.NoHiddenField()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: s.A
edges:
- {from: 0, to: 1, assigns: s.A, why: "19:9 store"}
reads:
- {point: 1, needs: s.A, at: "20:13"}
assigned:
  0: ""
  1: s.A
tree: |-
  ; CSharp.StructHiddenFields.Rule.NoHiddenField()
  (routine (let s.A) (read s.A @20:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
