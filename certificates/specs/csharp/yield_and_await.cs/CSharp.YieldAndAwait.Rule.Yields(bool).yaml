format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/yield_and_await.cs", sha256: "8311e8fd5ee970976ff0bbd83bbc01220226bf737b77914f91ea8efa0973ac7f", span: [19, 5, 25, 6]}
method: "CSharp.YieldAndAwait.Rule.Yields(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "22:13 true"}
- {from: 0, to: 2, why: "22:13 false"}
- {from: 1, to: 3, assigns: x, why: "22:16 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: x, at: "24:22", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.YieldAndAwait.Rule.Yields(bool)
  (routine (declare x) (if ? (assign x)) (read x @24:22))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
