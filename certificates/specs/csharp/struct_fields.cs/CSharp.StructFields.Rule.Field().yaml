format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_fields.cs", sha256: a546e84dd7eeb3c9c7e085bdacd9efc1eb8bccae9f84540f9e4b38f10fd40a27, span: [28, 5, 33, 6]}
method: "CSharp.StructFields.Rule.Field()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: p.First p.Second
edges:
- {from: 0, to: 1, assigns: p.First, why: "31:9 store"}
reads:
- {point: 1, needs: p.Second, at: "32:13", witness: {variable: p.Second, path: [0, 1]}}
assigned:
  0: ""
  1: p.First
tree: |-
  ; CSharp.StructFields.Rule.Field()
  (routine
   (declare p.First p.Second)
   (assign p.First)
   (read p.Second @32:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
