format: 3
producer: daverify 0.3.0
source: {path: "ecj/DeadStoreInTry.java", sha256: "1ff1635f212f2b0b4ae86eda1adb2aacabd872c0f8bded9e8fd30a2d9309dde0", span: [3, 5, 12, 6]}
method: "DeadStoreInTry.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 0, to: 2, grants: x, resets: x, why: "6:13 unreached"}
- {from: 2, to: 3, assigns: x, why: "7:17 store"}
- {from: 2, to: 4, why: "8:23 throw"}
- {from: 3, to: 4, why: "8:23 throw"}
- {from: 4, to: 5, assigns: x, why: "9:17 store"}
- {from: 3, to: 6, through: [4, 5], why: "8:23 finally"}
- {from: 5, to: 6, grants: x, why: "8:23 cautious"}
- {from: 6, to: 7}
- {from: 1, to: 7}
reads: []
stores:
- {point: 2, needs: x, at: "7:17"}
- {point: 4, needs: x, at: "9:17", witness: {variable: x, path: [0, 2, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
  5: x
  6: x
  7: ""
unassigned:
  0: x
  1: x
  2: x
  3: ""
  4: ""
  5: ""
  6: ""
  7: ""
tree: |-
  ; DeadStoreInTry.m()
  (routine
   (finals x)
   (declare x)
   (if false (try-finally (assign x @7:17) (assign x @9:17))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
