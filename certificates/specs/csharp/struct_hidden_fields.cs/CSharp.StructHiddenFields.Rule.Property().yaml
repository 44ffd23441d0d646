format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_hidden_fields.cs", sha256: "05f6a8e602bc40aabd4cef7c832cb6dce4e4484989b57fb4e740fa635c027751", span: [23, 5, 28, 6]}
method: "CSharp.StructHiddenFields.Rule.Property()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: s.A s.B
edges:
- {from: 0, to: 1, assigns: s.A, why: "26:9 store"}
reads:
- {point: 1, needs: s.A s.B, at: "27:13", witness: {variable: s.B, path: [0, 1]}}
assigned:
  0: ""
  1: s.A
tree: |-
  ; CSharp.StructHiddenFields.Rule.Property()
  (routine (declare s.A s.B) (assign s.A) (read s.A s.B @27:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
