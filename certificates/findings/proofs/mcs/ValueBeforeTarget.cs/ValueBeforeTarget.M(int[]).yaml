format: 3
producer: daverify 0.3.0
source: {path: "mcs/ValueBeforeTarget.cs", sha256: "0a0eaac1d7e9fff03607cde2e661c40689a90c40b225e91a75c4637e3c44a206", span: [3, 5, 6, 6]}
method: "ValueBeforeTarget.M(int[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "5:17 store"}
reads:
- {point: 0, needs: x, at: "5:11", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
tree: |-
  ; ValueBeforeTarget.M(int[])
  (routine (declare x) (read x @5:11) (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
