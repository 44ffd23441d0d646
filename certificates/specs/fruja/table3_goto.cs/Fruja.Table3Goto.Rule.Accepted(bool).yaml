format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_goto.cs", sha256: "02e0a5b2cdcce2bd12356fbb49809d7173e1b0a8b1f9a485163fb739f7e50435", span: [8, 9, 14, 10]}
method: "Fruja.Table3Goto.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 1, to: 3, assigns: i, why: "11:22 store"}
- {from: 2, to: 4, assigns: i, why: "12:13 store"}
- {from: 4, to: 5}
- {from: 5, to: 6, assigns: i, why: "13:16 store"}
- {from: 3, to: 5, why: "11:29 jump"}
reads:
- {point: 5, needs: i, at: "13:20"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: i
tree: |-
  ; Fruja.Table3Goto.Rule.Accepted(bool)
  (routine
   (declare i)
   (if ? (do (assign i) (goto 1)))
   (assign i)
   (label 1)
   (read i @13:20)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
