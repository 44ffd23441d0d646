format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/yield_and_await.cs", sha256: "8311e8fd5ee970976ff0bbd83bbc01220226bf737b77914f91ea8efa0973ac7f", span: [11, 5, 17, 6]}
method: "CSharp.YieldAndAwait.Rule.Breaks(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "14:13 true"}
- {from: 0, to: 2, why: "14:13 false"}
- {from: 1, to: 3, assigns: x, why: "14:16 store"}
- {from: 3, to: 4}
- {from: 2, to: 4, why: "15:14 jump"}
reads:
- {point: 3, needs: x, at: "16:22"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.YieldAndAwait.Rule.Breaks(bool)
  (routine (declare x) (if ? (assign x) (return)) (read x @16:22))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
