format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/library_operator.cs", sha256: "92a3437d9e3734f3cabd6ab29d04d243ed0b81ce3dd116c7625eae2814be0d24", span: [19, 5, 23, 6]}
method: "CSharp.LibraryOperator.Rule.ThreeValued(SqlInt32)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "22:13 true"}
- {from: 0, to: 2, why: "22:13 false"}
- {from: 1, to: 3, assigns: x, why: "22:31 store"}
- {from: 3, to: 4, why: "22:22 true"}
- {from: 3, to: 5, why: "22:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "22:13 true"}
- {from: 7, to: 9, why: "22:13 false"}
- {from: 8, to: 10}
- {from: 9, to: 10}
reads:
- {point: 8, needs: x, at: "22:39", witness: {variable: x, path: [0, 2, 6, 7, 8]}}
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
  ; CSharp.LibraryOperator.Rule.ThreeValued(SqlInt32)
  (routine (declare x) (if (if ? (assign x)) (read x @22:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
