format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/logical_operators.cs", sha256: f4e38aabadf8be5e0ba23b5905b5d237dcf25435e36fdb331f4d37ba98692530, span: [30, 5, 34, 6]}
method: "CSharp.LogicalOperators.Rule.Stored(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "33:17 true"}
- {from: 0, to: 2, why: "33:17 false"}
- {from: 1, to: 3, assigns: x, why: "33:30 store"}
- {from: 3, to: 4, why: "33:22 true"}
- {from: 3, to: 5, why: "33:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "33:13 true"}
- {from: 7, to: 9, why: "33:13 false"}
- {from: 8, to: 10}
- {from: 9, to: 10}
reads:
- {point: 8, needs: x, at: "33:38", witness: {variable: x, path: [0, 2, 6, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
  8: ""
  9: ""
  10: ""
tree: |-
  ; CSharp.LogicalOperators.Rule.Stored(bool)
  (routine (declare x) (if (if ? (assign x)) (read x @33:38)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
