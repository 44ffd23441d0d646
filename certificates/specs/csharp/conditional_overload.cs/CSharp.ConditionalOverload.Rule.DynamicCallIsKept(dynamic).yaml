format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_overload.cs", sha256: "68bc130b2c469fe5a0b25b066bf482a9f76ca420f1e66911184852787c021120", span: [28, 5, 33, 6]}
method: "CSharp.ConditionalOverload.Rule.DynamicCallIsKept(dynamic)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "31:23 store"}
reads:
- {point: 1, needs: x, at: "32:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.ConditionalOverload.Rule.DynamicCallIsKept(dynamic)
  (routine (let x) (read x @32:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
