format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DeadCodeAndFinally.java", sha256: "96799a20afdfbb73ee189c0d85593fe033066f30c9598b2f1815cdf73a8531e2", span: [43, 5, 51, 6]}
method: "DeadCodeAndFinally.finallyEndedByConstant()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "44:19 declare"}
- {from: 1, to: 2, assigns: v, why: "46:13 store"}
- {from: 1, to: 3, why: "47:19 throw"}
- {from: 2, to: 3, why: "47:19 throw"}
- {from: 2, to: 3, why: "47:19 throw"}
- {from: 3, to: 4, grants: v, resets: v, why: "49:9 unreached"}
- {from: 2, to: 5, through: [3, 4], why: "47:19 finally"}
- {from: 4, to: 5, grants: v, why: "47:19 cautious"}
- {from: 5, to: 6, assigns: v, why: "50:9 store"}
- {from: 6, to: 7}
- {from: 3, to: 7, why: "48:23 jump"}
reads: []
stores:
- {point: 1, needs: v, at: "46:13"}
- {point: 5, needs: v, at: "50:9", witness: {variable: v, path: [0, 1, 2, 5]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: v
  6: v
  7: ""
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: v
  5: ""
  6: ""
  7: ""
tree: |-
  ; DeadCodeAndFinally.finallyEndedByConstant()
  (routine
   (finals v)
   (declare v)
   (try-finally (assign v @46:13) (if true (return)))
   (assign v @50:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
