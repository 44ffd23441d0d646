format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_return.cs", sha256: "2b4636b236f37eae64c12d1d07eed057cb1c08c390f6143b6e54799926e5db5f", span: [15, 9, 20, 10]}
method: "Fruja.Table3Return.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "18:17 true"}
- {from: 0, to: 2, why: "18:17 false"}
- {from: 1, to: 3, assigns: i, why: "18:22 store"}
- {from: 2, to: 4, assigns: i, why: "19:13 store"}
- {from: 4, to: 5}
- {from: 3, to: 5, why: "18:29 jump"}
reads:
- {point: 2, needs: i, at: "19:17", witness: {variable: i, path: [0, 2]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
tree: |-
  ; Fruja.Table3Return.Rule.Rejected(bool)
  (routine
   (declare i)
   (if ? (do (assign i) (return)))
   (read i @19:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
