format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/string_handler.cs", sha256: "37b9916d5b70439cd98c2ec554f81535c332912c53169fb559bcaa7612b3fbd9", span: [18, 5, 23, 6]}
method: "CSharp.StringHandler.Rule.Plain()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x s
edges:
- {from: 0, to: 1, assigns: x, why: "21:23 store"}
- {from: 1, to: 2, assigns: s, why: "21:16 store"}
reads:
- {point: 2, needs: x, at: "22:13"}
assigned:
  0: ""
  1: x
  2: x s
tree: |-
  ; CSharp.StringHandler.Rule.Plain()
  (routine (declare x) (declare s) (assign x) (assign s) (read x @22:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
