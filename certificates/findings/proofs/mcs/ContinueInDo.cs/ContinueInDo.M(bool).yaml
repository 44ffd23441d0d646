format: 3
producer: daverify 0.3.0
source: {path: "mcs/ContinueInDo.cs", sha256: "277fd7a544d9e43dcbd495d5124b7244989136e729b60b6cc009702a90e9f90e", span: [3, 5, 9, 6]}
method: "ContinueInDo.M(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "6:17 true"}
- {from: 1, to: 3, why: "6:17 false"}
- {from: 3, to: 4, assigns: x, why: "7:13 store"}
- {from: 4, to: 5}
- {from: 2, to: 5, why: "6:20 jump"}
- {from: 5, to: 6, why: "8:18 true"}
- {from: 5, to: 7, why: "8:18 false"}
- {from: 6, to: 1, why: "5:9 repeat"}
reads:
- {point: 5, needs: x, at: "8:18", witness: {variable: x, path: [0, 1, 2, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: ""
  6: ""
  7: ""
tree: |-
  ; ContinueInDo.M(bool)
  (routine
   (declare x)
   (do-while - 1 (read x @8:18) (do (if ? (continue 1)) (assign x))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
