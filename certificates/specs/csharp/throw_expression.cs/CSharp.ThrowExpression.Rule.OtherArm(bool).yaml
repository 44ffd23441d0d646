format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/throw_expression.cs", sha256: aa08f1f828b51f6c2de46827be53a7fbc66a7e23764d9e6532ea7488e2539c40, span: [12, 5, 17, 6]}
method: "CSharp.ThrowExpression.Rule.OtherArm(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "15:13 true"}
- {from: 0, to: 2, why: "15:13 false"}
- {from: 1, to: 3, assigns: x, why: "15:17 store"}
reads:
- {point: 3, needs: x, at: "16:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
tree: |-
  ; CSharp.ThrowExpression.Rule.OtherArm(bool)
  (routine (declare x) (if ? (assign x) (throw)) (read x @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
