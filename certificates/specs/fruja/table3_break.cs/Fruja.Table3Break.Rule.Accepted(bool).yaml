format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_break.cs", sha256: dad49b73537d5f5389ad7688698804570a385e92e49c4a4ad0da07ca47011e4e, span: [8, 9, 14, 10]}
method: "Fruja.Table3Break.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "12:40 throw"}
- {from: 2, to: 3, assigns: i, why: "12:42 store"}
- {from: 1, to: 4, through: [2, 3], why: "12:40 finally"}
- {from: 4, to: 5, why: "12:23 jump"}
- {from: 5, to: 6, assigns: i, why: "13:13 store"}
reads:
- {point: 5, needs: i, at: "13:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: i
tree: |-
  ; Fruja.Table3Break.Rule.Accepted(bool)
  (routine
   (declare i)
   (while 1 - true (try-finally (break 1) (assign i)))
   (read i @13:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
