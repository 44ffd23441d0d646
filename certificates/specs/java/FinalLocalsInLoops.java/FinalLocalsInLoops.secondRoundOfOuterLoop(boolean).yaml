format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "61594025ee4747605683b5732fb4ae1be41697fe07f1e103ad701e4ac0d81ee8", span: [30, 5, 38, 6]}
method: "FinalLocalsInLoops.secondRoundOfOuterLoop(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "31:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "32:16 true"}
- {from: 2, to: 4, why: "32:16 false"}
- {from: 3, to: 5}
- {from: 5, to: 6, why: "33:20 true"}
- {from: 5, to: 7, why: "33:20 false"}
- {from: 6, to: 8, assigns: v, why: "34:17 store"}
- {from: 7, to: 9}
- {from: 8, to: 9, why: "35:17 jump"}
- {from: 9, to: 2, why: "32:9 repeat"}
reads: []
stores:
- {point: 6, needs: v, at: "34:17", witness: {variable: v, path: [0, 1, 2, 3, 5, 6, 8, 9, 2, 3, 5, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: ""
  7: ""
  8: v
  9: ""
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: ""
  5: ""
  6: ""
  7: ""
  8: ""
  9: ""
tree: |-
  ; FinalLocalsInLoops.secondRoundOfOuterLoop(boolean)
  (routine
   (finals v)
   (declare v)
   (while - - ? (while 1 - ? (do (assign v @34:17) (break 1)))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
