format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/logical_operators.cs", sha256: f4e38aabadf8be5e0ba23b5905b5d237dcf25435e36fdb331f4d37ba98692530, span: [18, 5, 22, 6]}
method: "CSharp.LogicalOperators.Rule.NotOr(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "21:15 true"}
- {from: 0, to: 2, why: "21:15 false"}
- {from: 2, to: 3, assigns: x, why: "21:28 store"}
- {from: 3, to: 4, why: "21:20 true"}
- {from: 3, to: 5, why: "21:20 false"}
- {from: 1, to: 6}
- {from: 4, to: 6}
- {from: 5, to: 7}
- {from: 6, to: 7}
reads:
- {point: 5, needs: x, at: "21:37"}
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
  ; CSharp.LogicalOperators.Rule.NotOr(bool)
  (routine (declare x) (if (not (or ? (assign x))) (read x @21:37)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
