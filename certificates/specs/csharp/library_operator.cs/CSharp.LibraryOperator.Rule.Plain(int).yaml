format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/library_operator.cs", sha256: "92a3437d9e3734f3cabd6ab29d04d243ed0b81ce3dd116c7625eae2814be0d24", span: [13, 5, 17, 6]}
method: "CSharp.LibraryOperator.Rule.Plain(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "16:13 true"}
- {from: 0, to: 2, why: "16:13 false"}
- {from: 1, to: 3, assigns: x, why: "16:31 store"}
- {from: 3, to: 4, why: "16:22 true"}
- {from: 3, to: 5, why: "16:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 4, needs: x, at: "16:39"}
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
  ; CSharp.LibraryOperator.Rule.Plain(int)
  (routine (declare x) (if (and ? (assign x)) (read x @16:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
