format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_after.cs", sha256: "3d53a94d097a5acb26a44170781243f78b29a7d73934ecce06a6684bb65cc0bc", span: [15, 9, 20, 10]}
method: "Fruja.Table1After.Rule.Rejected(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "18:17 true"}
- {from: 0, to: 2, why: "18:17 false"}
- {from: 1, to: 3, assigns: i, why: "18:23 store"}
- {from: 3, to: 4, why: "18:22 true"}
- {from: 3, to: 5, why: "18:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, assigns: i, why: "19:13 store"}
reads:
- {point: 7, needs: i, at: "19:17", witness: {variable: i, path: [0, 2, 6, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: ""
  7: ""
  8: i
tree: |-
  ; Fruja.Table1After.Rule.Rejected(bool, bool)
  (routine (declare i) (if ? (assign i)) (read i @19:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
