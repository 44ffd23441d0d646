format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table1_conditional.cs", sha256: "12cc9e05a92647482844e70534a5a278f6ef0d8c6b830b54cb3a903fccbd3a48", span: [8, 9, 12, 10]}
method: "Fruja.Table1Conditional.Rule.Accepted(bool, bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 1, to: 3, why: "11:21 true"}
- {from: 1, to: 4, why: "11:21 false"}
- {from: 3, to: 5, assigns: i, why: "11:27 store"}
- {from: 5, to: 6, why: "11:26 true"}
- {from: 5, to: 7, why: "11:26 false"}
- {from: 4, to: 8}
- {from: 7, to: 8}
- {from: 2, to: 9, assigns: i, why: "11:41 store"}
- {from: 9, to: 10, why: "11:40 true"}
- {from: 9, to: 11, why: "11:40 false"}
- {from: 6, to: 12}
- {from: 10, to: 12}
- {from: 8, to: 13}
- {from: 11, to: 13}
- {from: 12, to: 14, assigns: i, why: "11:53 store"}
- {from: 14, to: 15}
- {from: 13, to: 15}
reads:
- {point: 12, needs: i, at: "11:57"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: i
  6: i
  7: i
  8: ""
  9: i
  10: i
  11: i
  12: i
  13: ""
  14: i
  15: ""
tree: |-
  ; Fruja.Table1Conditional.Rule.Accepted(bool, bool)
  (routine
   (declare i)
   (if
    (conditional ? (and ? (assign i)) (assign i))
    (do (read i @11:57) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
