format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "61594025ee4747605683b5732fb4ae1be41697fe07f1e103ad701e4ac0d81ee8", span: [25, 5, 28, 6]}
method: "FinalLocalsInLoops.noSecondRound()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "26:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, assigns: v, why: "27:12 store"}
reads: []
stores:
- {point: 2, needs: v, at: "27:12"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
unassigned:
  0: v
  1: v
  2: v
  3: ""
tree: |-
  ; FinalLocalsInLoops.noSecondRound()
  (routine (finals v) (declare v) (do-while - - false (assign v @27:12)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
