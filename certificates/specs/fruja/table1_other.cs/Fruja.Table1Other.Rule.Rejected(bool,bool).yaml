format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_other.cs", sha256: cdc077e4338888822acd218801cd17cd79831bf6983a79486d9070731ba900cd, span: [14, 9, 18, 10]}
method: "Fruja.Table1Other.Rule.Rejected(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "17:18 true"}
- {from: 0, to: 2, why: "17:18 false"}
- {from: 1, to: 3, assigns: i, why: "17:24 store"}
- {from: 3, to: 4, why: "17:23 true"}
- {from: 3, to: 5, why: "17:23 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "17:17 true"}
- {from: 7, to: 9, why: "17:17 false"}
- {from: 8, to: 10, assigns: i, why: "17:41 store"}
- {from: 10, to: 11}
- {from: 9, to: 11}
reads:
- {point: 8, needs: i, at: "17:45", witness: {variable: i, path: [0, 2, 6, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: ""
  7: ""
  8: ""
  9: ""
  10: i
  11: ""
tree: |-
  ; Fruja.Table1Other.Rule.Rejected(bool, bool)
  (routine
   (declare i)
   (if (if ? (assign i)) (do (read i @17:45) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
