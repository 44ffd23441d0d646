format: 3
producer: daverify 0.3.0
source: {path: "mcs/ThrowExpression.cs", sha256: "3858a8bb6d1218c17bdf3f368283b9c0f54761834bb619d53f1d2821415b1554", span: [3, 5, 7, 6]}
method: "ThrowExpression.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x read
edges:
- {from: 0, to: 1, why: "5:13 true"}
- {from: 0, to: 2, why: "5:13 false"}
- {from: 1, to: 3, assigns: x, why: "5:18 store"}
- {from: 3, to: 4, why: "5:18 true"}
- {from: 3, to: 5, why: "5:18 false"}
- {from: 4, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7, assigns: read, why: "6:16 store"}
reads:
- {point: 6, needs: x, at: "6:23"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: x
  7: x read
tree: |-
  ; ThrowExpression.M(bool)
  (routine
   (declare x)
   (if ? (assign x) (throw))
   (declare read)
   (read x @6:23)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
