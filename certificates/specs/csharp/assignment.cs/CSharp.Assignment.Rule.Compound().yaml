format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/assignment.cs", sha256: "83dd2020b59dcef40675d31d492d9167314b3a1592a9cddc1a7a08e64a89be89", span: [15, 5, 19, 6]}
method: "CSharp.Assignment.Rule.Compound()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "18:9 store"}
reads:
- {point: 0, needs: x, at: "18:9", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.Assignment.Rule.Compound()
  (routine (declare x) (read x @18:9) (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
