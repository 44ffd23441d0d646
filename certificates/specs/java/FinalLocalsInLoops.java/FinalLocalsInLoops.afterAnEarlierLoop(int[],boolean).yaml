format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "61594025ee4747605683b5732fb4ae1be41697fe07f1e103ad701e4ac0d81ee8", span: [48, 5, 52, 6]}
method: "FinalLocalsInLoops.afterAnEarlierLoop(int[], boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v number
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "49:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "50:27 item"}
- {from: 2, to: 4, why: "50:27 done"}
- {from: 3, to: 5, assigns: number, why: "50:18 store"}
- {from: 5, to: 6, assigns: v, why: "50:36 store"}
- {from: 6, to: 2, why: "50:9 repeat"}
- {from: 4, to: 7}
- {from: 7, to: 8, why: "51:16 true"}
- {from: 7, to: 9, why: "51:16 false"}
- {from: 8, to: 10, assigns: v, why: "51:19 store"}
- {from: 10, to: 7, why: "51:9 repeat"}
reads: []
stores:
- {point: 5, needs: v, at: "50:36", witness: {variable: v, path: [0, 1, 2, 3, 5, 6, 2, 3, 5]}}
- {point: 8, needs: v, at: "51:19", witness: {variable: v, path: [0, 1, 2, 3, 5, 6, 2, 4, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: number
  6: v number
  7: ""
  8: ""
  9: ""
  10: v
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
  10: ""
tree: |-
  ; FinalLocalsInLoops.afterAnEarlierLoop(int[], boolean)
  (routine
   (finals v)
   (declare v)
   (while - - ? (do (let number) (assign v @50:36)))
   (while - - ? (assign v @51:19)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 5}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 5}
