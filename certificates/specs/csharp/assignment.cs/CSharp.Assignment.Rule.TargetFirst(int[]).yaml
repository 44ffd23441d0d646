format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/assignment.cs", sha256: "83dd2020b59dcef40675d31d492d9167314b3a1592a9cddc1a7a08e64a89be89", span: [9, 5, 13, 6]}
method: "CSharp.Assignment.Rule.TargetFirst(int[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "12:15 store"}
reads:
- {point: 1, needs: x, at: "12:24"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.Assignment.Rule.TargetFirst(int[])
  (routine (let x) (read x @12:24))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
