format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_method.cs", sha256: ebd2a3930d76dcbce1a90da54c459e6b9e6c47bdfe6368009e647c64e6a4f51c, span: [20, 5, 25, 6]}
method: "CSharp.ConditionalMethod.Rule.AssignsNothing()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges: []
reads:
- {point: 0, needs: x, at: "24:13", witness: {variable: x, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.ConditionalMethod.Rule.AssignsNothing()
  (routine (declare x) (if false (assign x)) (read x @24:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
