format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/string_handler.cs", sha256: "37b9916d5b70439cd98c2ec554f81535c332912c53169fb559bcaa7612b3fbd9", span: [14, 9, 14, 81]}
method: "CSharp.StringHandler.Rule.Lazy.Lazy(int, int, out bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: enabled
edges:
- {from: 0, to: 1, assigns: enabled, why: "14:65 store"}
reads:
- {point: 1, needs: enabled, at: "14:16"}
assigned:
  0: ""
  1: enabled
tree: |-
  ; CSharp.StringHandler.Rule.Lazy.Lazy(int, int, out bool)
  (routine (out enabled) (let enabled) (exit (read enabled @14:16)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
