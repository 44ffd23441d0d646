format: 2
producer: daverify 0.2.0
source: {path: "specs/csharp/struct_hidden_fields.cs", sha256: "05f6a8e602bc40aabd4cef7c832cb6dce4e4484989b57fb4e740fa635c027751", span: [12, 34, 12, 62]}
method: CSharp.StructHiddenFields.Rule.Capturing.Next.get
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
tree: "(routine)"
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
