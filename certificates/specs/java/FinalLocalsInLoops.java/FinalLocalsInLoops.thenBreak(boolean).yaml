format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "61594025ee4747605683b5732fb4ae1be41697fe07f1e103ad701e4ac0d81ee8", span: [5, 5, 11, 6]}
method: "FinalLocalsInLoops.thenBreak(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "6:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "7:16 true"}
- {from: 2, to: 4, why: "7:16 false"}
- {from: 3, to: 5, assigns: v, why: "8:13 store"}
- {from: 4, to: 6}
- {from: 5, to: 6, why: "9:13 jump"}
reads: []
stores:
- {point: 3, needs: v, at: "8:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: ""
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: v
  5: ""
  6: ""
tree: |-
  ; FinalLocalsInLoops.thenBreak(boolean)
  (routine
   (finals v)
   (declare v)
   (while 1 - ? (do (assign v @8:13) (break 1))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
