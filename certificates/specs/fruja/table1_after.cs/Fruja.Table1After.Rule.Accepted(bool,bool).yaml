format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_after.cs", sha256: "3d53a94d097a5acb26a44170781243f78b29a7d73934ecce06a6684bb65cc0bc", span: [8, 9, 13, 10]}
method: "Fruja.Table1After.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "11:18 store"}
- {from: 1, to: 2, why: "11:17 true"}
- {from: 1, to: 3, why: "11:17 false"}
- {from: 2, to: 4, why: "11:32 true"}
- {from: 2, to: 5, why: "11:32 false"}
- {from: 3, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, assigns: i, why: "12:13 store"}
reads:
- {point: 7, needs: i, at: "12:17"}
assigned:
  0: ""
  1: i
  2: i
  3: i
  4: i
  5: i
  6: i
  7: i
  8: i
tree: |-
  ; Fruja.Table1After.Rule.Accepted(bool, bool)
  (routine (let i) (read i @12:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
