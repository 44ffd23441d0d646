format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DeadCodeAndFinally.java", sha256: "96799a20afdfbb73ee189c0d85593fe033066f30c9598b2f1815cdf73a8531e2", span: [30, 5, 41, 6]}
method: "DeadCodeAndFinally.deadBreakPassesFinally()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "31:19 declare"}
- {from: 1, to: 2, grants: v, resets: v, why: "34:28 unreached"}
- {from: 1, to: 3, why: "35:23 throw"}
- {from: 1, to: 3, why: "35:23 throw"}
- {from: 3, to: 4, assigns: v, why: "36:17 store"}
- {from: 2, to: 5, through: [3, 4], why: "35:23 finally"}
- {from: 4, to: 5, grants: v, why: "35:23 cautious"}
- {from: 1, to: 6, through: [3, 4], why: "35:23 finally"}
- {from: 4, to: 6, grants: v, why: "35:23 cautious"}
- {from: 5, to: 7, why: "34:28 jump"}
- {from: 7, to: 8, assigns: v, why: "40:9 store"}
- {from: 8, to: 9}
- {from: 6, to: 9, why: "38:13 jump"}
reads: []
stores:
- {point: 3, needs: v, at: "36:17"}
- {point: 7, needs: v, at: "40:9", witness: {variable: v, path: [0, 1, 3, 4, 5, 7]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: v
  6: v
  7: v
  8: v
  9: v
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: ""
  5: ""
  6: ""
  7: ""
  8: ""
  9: ""
tree: |-
  ; DeadCodeAndFinally.deadBreakPassesFinally()
  (routine
   (finals v)
   (declare v)
   (breakable 1
    (try-finally (if false (break 1)) (assign v @36:17))
    (return))
   (assign v @40:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
