format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/constant_condition.cs", sha256: "8cb675830c76bbf6cc6ed811ae137a14acf04cc23c1472ee9a89fc08439e279f", span: [26, 5, 31, 6]}
method: "CSharp.ConstantCondition.Rule.Rounding()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges: []
reads:
- {point: 0, needs: x, at: "30:13", witness: {variable: x, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.ConstantCondition.Rule.Rounding()
  (routine (declare x) (if false (assign x)) (read x @30:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
