format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "61594025ee4747605683b5732fb4ae1be41697fe07f1e103ad701e4ac0d81ee8", span: [13, 5, 16, 6]}
method: "FinalLocalsInLoops.secondRound(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "14:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "15:16 true"}
- {from: 2, to: 4, why: "15:16 false"}
- {from: 3, to: 5, assigns: v, why: "15:19 store"}
- {from: 5, to: 2, why: "15:9 repeat"}
reads: []
stores:
- {point: 3, needs: v, at: "15:19", witness: {variable: v, path: [0, 1, 2, 3, 5, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: ""
  5: ""
tree: |-
  ; FinalLocalsInLoops.secondRound(boolean)
  (routine (finals v) (declare v) (while - - ? (assign v @15:19)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
