format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_fields.cs", sha256: a546e84dd7eeb3c9c7e085bdacd9efc1eb8bccae9f84540f9e4b38f10fd40a27, span: [12, 5, 18, 6]}
method: "CSharp.StructFields.Rule.BothWays(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: p.First p.Second
edges:
- {from: 0, to: 1, why: "15:13 true"}
- {from: 0, to: 2, why: "15:13 false"}
- {from: 1, to: 3, assigns: p.First p.Second, why: "15:16 store"}
- {from: 2, to: 4, assigns: p.First, why: "16:16 store"}
- {from: 4, to: 5, assigns: p.Second, why: "16:29 store"}
- {from: 3, to: 6}
- {from: 5, to: 6}
reads:
- {point: 6, needs: p.First p.Second, at: "17:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: p.First p.Second
  4: p.First
  5: p.First p.Second
  6: p.First p.Second
tree: |-
  ; CSharp.StructFields.Rule.BothWays(bool)
  (routine
   (declare p.First p.Second)
   (if ? (assign p.First p.Second) (do (assign p.First) (assign p.Second)))
   (read p.First p.Second @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
