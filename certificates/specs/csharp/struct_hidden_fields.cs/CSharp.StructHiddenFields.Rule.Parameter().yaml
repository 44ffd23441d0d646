format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/struct_hidden_fields.cs", sha256: "05f6a8e602bc40aabd4cef7c832cb6dce4e4484989b57fb4e740fa635c027751", span: [30, 5, 34, 6]}
method: "CSharp.StructHiddenFields.Rule.Parameter()"
rules: csharp
claim: exact
symbols: ""
verdict: rejected
variables: s.seed
edges: []
reads:
- {point: 0, needs: s.seed, at: "33:13", witness: {variable: s.seed, path: [0]}}
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
