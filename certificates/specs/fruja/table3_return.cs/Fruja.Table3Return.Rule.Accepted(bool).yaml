format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_return.cs", sha256: "2b4636b236f37eae64c12d1d07eed057cb1c08c390f6143b6e54799926e5db5f", span: [8, 9, 13, 10]}
method: "Fruja.Table3Return.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 1, to: 3, assigns: i, why: "11:20 store"}
- {from: 3, to: 4, assigns: i, why: "12:13 store"}
- {from: 4, to: 5}
- {from: 2, to: 5, why: "11:32 jump"}
reads:
- {point: 3, needs: i, at: "12:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: ""
tree: |-
  ; Fruja.Table3Return.Rule.Accepted(bool)
  (routine
   (declare i)
   (if ? (assign i) (return))
   (read i @12:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
