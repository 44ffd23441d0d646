format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/block.cs", sha256: f1f9424f2241a05c6cb1689df2f8315e42030747aa05b8ad7216349797a572c2, span: [18, 5, 26, 6]}
method: "CSharp.Block.Rule.FreshInEachRound(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "20:16 true"}
- {from: 1, to: 3, why: "20:16 false"}
- {from: 2, to: 4, why: "23:17 true"}
- {from: 2, to: 5, why: "23:17 false"}
- {from: 4, to: 6, assigns: x, why: "23:24 store"}
- {from: 6, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 1, why: "20:9 repeat"}
reads:
- {point: 5, needs: x, at: "24:22", witness: {variable: x, path: [0, 1, 2, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: x
  7: ""
tree: |-
  ; CSharp.Block.Rule.FreshInEachRound(bool)
  (routine (while - - ? (do (declare x) (if ? (assign x) (read x @24:22)))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
