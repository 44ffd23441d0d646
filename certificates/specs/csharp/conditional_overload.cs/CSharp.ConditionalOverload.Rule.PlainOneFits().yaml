format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_overload.cs", sha256: "68bc130b2c469fe5a0b25b066bf482a9f76ca420f1e66911184852787c021120", span: [21, 5, 26, 6]}
method: "CSharp.ConditionalOverload.Rule.PlainOneFits()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: s
edges:
- {from: 0, to: 1, assigns: s, why: "24:14 store"}
reads:
- {point: 1, needs: s, at: "25:13"}
assigned:
  0: ""
  1: s
tree: |-
  ; CSharp.ConditionalOverload.Rule.PlainOneFits()
  (routine (let s) (read s @25:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
