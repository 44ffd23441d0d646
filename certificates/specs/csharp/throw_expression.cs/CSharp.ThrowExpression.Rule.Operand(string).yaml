format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/throw_expression.cs", sha256: aa08f1f828b51f6c2de46827be53a7fbc66a7e23764d9e6532ea7488e2539c40, span: [19, 5, 23, 6]}
method: "CSharp.ThrowExpression.Rule.Operand(string)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: e
edges:
- {from: 0, to: 1, why: "22:13 true"}
- {from: 0, to: 2, why: "22:13 false"}
reads:
- {point: 2, needs: e, at: "22:24", witness: {variable: e, path: [0, 2]}}
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; CSharp.ThrowExpression.Rule.Operand(string)
  (routine (declare e) (if ? (do) (do (read e @22:24) (throw))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
