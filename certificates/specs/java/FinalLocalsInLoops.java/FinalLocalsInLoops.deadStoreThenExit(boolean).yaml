format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInLoops.java", sha256: "61594025ee4747605683b5732fb4ae1be41697fe07f1e103ad701e4ac0d81ee8", span: [40, 5, 46, 6]}
method: "FinalLocalsInLoops.deadStoreThenExit(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "41:19 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "42:16 true"}
- {from: 2, to: 4, why: "42:16 false"}
- {from: 0, to: 5, grants: v, resets: v, why: "43:24 unreached"}
- {from: 5, to: 6, assigns: v, why: "43:24 store"}
- {from: 6, to: 7}
- {from: 3, to: 7}
- {from: 7, to: 2, why: "42:9 repeat"}
- {from: 4, to: 8, resets: v}
- {from: 1, to: 8, grants: v}
- {from: 8, to: 9, assigns: v, why: "45:9 store"}
reads: []
stores:
- {point: 5, needs: v, at: "43:24"}
- {point: 8, needs: v, at: "45:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
  7: ""
  8: ""
  9: v
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: ""
  5: v
  6: ""
  7: ""
  8: v
  9: ""
tree: |-
  ; FinalLocalsInLoops.deadStoreThenExit(boolean)
  (routine
   (finals v)
   (declare v)
   (while - - ? (if false (assign v @43:24)))
   (assign v @45:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
