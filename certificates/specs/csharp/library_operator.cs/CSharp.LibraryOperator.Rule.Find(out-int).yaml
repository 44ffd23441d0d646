format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/library_operator.cs", sha256: "92a3437d9e3734f3cabd6ab29d04d243ed0b81ce3dd116c7625eae2814be0d24", span: [11, 5, 11, 64]}
method: "CSharp.LibraryOperator.Rule.Find(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: value
edges:
- {from: 0, to: 1, assigns: value, why: "11:39 store"}
- {from: 1, to: 3, why: "11:50 jump"}
reads:
- {point: 2, needs: value, at: "11:17"}
- {point: 1, needs: value, at: "11:50"}
assigned:
  0: ""
  1: value
  2: "*"
  3: value
tree: |-
  ; CSharp.LibraryOperator.Rule.Find(out int)
  (routine
   (out value)
   (let value)
   (return (read value @11:50))
   (exit (read value @11:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
