format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_goto.cs", sha256: "02e0a5b2cdcce2bd12356fbb49809d7173e1b0a8b1f9a485163fb739f7e50435", span: [16, 9, 22, 10]}
method: "Fruja.Table3Goto.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "19:17 true"}
- {from: 0, to: 2, why: "19:17 false"}
- {from: 2, to: 3, assigns: i, why: "20:13 store"}
- {from: 3, to: 4}
- {from: 4, to: 5, assigns: i, why: "21:16 store"}
- {from: 1, to: 4, why: "19:20 jump"}
reads:
- {point: 4, needs: i, at: "21:20", witness: {variable: i, path: [0, 1, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: ""
  5: i
tree: |-
  ; Fruja.Table3Goto.Rule.Rejected(bool)
  (routine
   (declare i)
   (if ? (goto 1))
   (assign i)
   (label 1)
   (read i @21:20)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
