format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_break.cs", sha256: dad49b73537d5f5389ad7688698804570a385e92e49c4a4ad0da07ca47011e4e, span: [16, 9, 25, 10]}
method: "Fruja.Table3Break.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "21:21 true"}
- {from: 1, to: 3, why: "21:21 false"}
- {from: 3, to: 4, assigns: i, why: "22:17 store"}
- {from: 4, to: 1, why: "19:13 repeat"}
- {from: 2, to: 5, why: "21:24 jump"}
- {from: 5, to: 6, assigns: i, why: "24:13 store"}
reads:
- {point: 5, needs: i, at: "24:17", witness: {variable: i, path: [0, 1, 2, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: i
  5: ""
  6: i
tree: |-
  ; Fruja.Table3Break.Rule.Rejected(bool)
  (routine
   (declare i)
   (while 1 - true (do (if ? (break 1)) (assign i)))
   (read i @24:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
