format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_operator.cs", sha256: a55628e31c84ac020d11971017a90c60c44a8f144453c983dfa20649ff5582dc, span: [12, 5, 16, 6]}
method: "CSharp.ConditionalOperator.Rule.Outcomes(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "15:13 true"}
- {from: 0, to: 2, why: "15:13 false"}
- {from: 1, to: 3, assigns: x, why: "15:25 store"}
- {from: 3, to: 4, why: "15:25 true"}
- {from: 3, to: 5, why: "15:25 false"}
- {from: 5, to: 6}
- {from: 2, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 4, needs: x, at: "15:41"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
tree: |-
  ; CSharp.ConditionalOperator.Rule.Outcomes(bool)
  (routine
   (declare x)
   (if (conditional ? (assign x) false) (read x @15:41)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
