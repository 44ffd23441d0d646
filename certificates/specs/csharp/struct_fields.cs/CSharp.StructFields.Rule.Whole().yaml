format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_fields.cs", sha256: a546e84dd7eeb3c9c7e085bdacd9efc1eb8bccae9f84540f9e4b38f10fd40a27, span: [20, 5, 26, 6]}
method: "CSharp.StructFields.Rule.Whole()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: p.First.First p.First.Second p.Second.First p.Second.Second
edges:
- {from: 0, to: 1, assigns: p.First.First p.First.Second, why: "23:9 store"}
- {from: 1, to: 2, assigns: p.Second.First, why: "24:9 store"}
reads:
- {point: 2, needs: p.First.First p.First.Second p.Second.First p.Second.Second, at: "25:13", witness: {variable: p.Second.Second, path: [0, 1, 2]}}
assigned:
  0: ""
  1: p.First.First p.First.Second
  2: p.First.First p.First.Second p.Second.First
tree: |-
  ; CSharp.StructFields.Rule.Whole()
  (routine
   (declare p.First.First .. p.Second.Second)
   (assign p.First.First p.First.Second)
   (assign p.Second.First)
   (read p.First.First .. p.Second.Second @25:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
