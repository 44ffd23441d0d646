format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "61594025ee4747605683b5732fb4ae1be41697fe07f1e103ad701e4ac0d81ee8", span: [18, 5, 23, 6]}
method: "FinalLocalsInLoops.newEachRound(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "19:16 true"}
- {from: 1, to: 3, why: "19:16 false"}
- {from: 2, to: 4, resets: v, why: "20:23 declare"}
- {from: 4, to: 5, assigns: v, why: "21:13 store"}
- {from: 5, to: 1, why: "19:9 repeat"}
reads: []
stores:
- {point: 4, needs: v, at: "21:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
unassigned:
  0: v
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
tree: |-
  ; FinalLocalsInLoops.newEachRound(boolean)
  (routine (finals v) (while - - ? (let v @21:13)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
