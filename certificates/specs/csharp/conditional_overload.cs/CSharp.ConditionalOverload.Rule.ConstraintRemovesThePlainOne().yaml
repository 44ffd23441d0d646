format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_overload.cs", sha256: "68bc130b2c469fe5a0b25b066bf482a9f76ca420f1e66911184852787c021120", span: [14, 5, 19, 6]}
method: "CSharp.ConditionalOverload.Rule.ConstraintRemovesThePlainOne()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges: []
reads:
- {point: 0, needs: x, at: "18:13", witness: {variable: x, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.ConditionalOverload.Rule.ConstraintRemovesThePlainOne()
  (routine (declare x) (if false (assign x)) (read x @18:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
