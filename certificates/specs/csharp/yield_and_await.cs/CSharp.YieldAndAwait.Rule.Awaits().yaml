format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/yield_and_await.cs", sha256: "8311e8fd5ee970976ff0bbd83bbc01220226bf737b77914f91ea8efa0973ac7f", span: [27, 5, 32, 6]}
method: "CSharp.YieldAndAwait.Rule.Awaits()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "30:49 store"}
reads:
- {point: 1, needs: x, at: "31:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.YieldAndAwait.Rule.Awaits()
  (routine (let x) (read x @31:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
