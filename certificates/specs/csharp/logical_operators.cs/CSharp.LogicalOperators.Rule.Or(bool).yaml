format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/logical_operators.cs", sha256: f4e38aabadf8be5e0ba23b5905b5d237dcf25435e36fdb331f4d37ba98692530, span: [24, 5, 28, 6]}
method: "CSharp.LogicalOperators.Rule.Or(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "27:13 true"}
- {from: 0, to: 2, why: "27:13 false"}
- {from: 2, to: 3, assigns: x, why: "27:26 store"}
- {from: 3, to: 4, why: "27:18 true"}
- {from: 3, to: 5, why: "27:18 false"}
- {from: 1, to: 6}
- {from: 4, to: 6}
- {from: 6, to: 7}
- {from: 5, to: 7}
reads:
- {point: 6, needs: x, at: "27:34", witness: {variable: x, path: [0, 1, 6]}}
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
  ; CSharp.LogicalOperators.Rule.Or(bool)
  (routine (declare x) (if (or ? (assign x)) (read x @27:34)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
