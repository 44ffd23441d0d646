format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/constant_condition.cs", sha256: "8cb675830c76bbf6cc6ed811ae137a14acf04cc23c1472ee9a89fc08439e279f", span: [33, 5, 38, 6]}
method: "CSharp.ConstantCondition.Rule.Boxed()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "36:33 store"}
reads:
- {point: 1, needs: x, at: "37:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.ConstantCondition.Rule.Boxed()
  (routine (declare x) (if true (assign x)) (read x @37:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
