format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_operator.cs", sha256: a55628e31c84ac020d11971017a90c60c44a8f144453c983dfa20649ff5582dc, span: [18, 5, 23, 6]}
method: "CSharp.ConditionalOperator.Rule.OneArm(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "21:13 true"}
- {from: 0, to: 2, why: "21:13 false"}
- {from: 1, to: 3, assigns: x, why: "21:17 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: x, at: "22:13", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.ConditionalOperator.Rule.OneArm(bool)
  (routine (declare x) (if ? (assign x)) (read x @22:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
