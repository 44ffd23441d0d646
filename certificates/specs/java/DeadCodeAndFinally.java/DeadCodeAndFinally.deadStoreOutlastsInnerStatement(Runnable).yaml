format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DeadCodeAndFinally.java", sha256: "96799a20afdfbb73ee189c0d85593fe033066f30c9598b2f1815cdf73a8531e2", span: [16, 5, 28, 6]}
method: "DeadCodeAndFinally.deadStoreOutlastsInnerStatement(Runnable)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "17:19 declare"}
- {from: 1, to: 2, why: "21:15 catch"}
- {from: 1, to: 2, why: "21:15 catch"}
- {from: 2, to: 3, grants: v, resets: v, why: "22:28 unreached"}
- {from: 3, to: 4, assigns: v, why: "22:28 store"}
- {from: 4, to: 5}
- {from: 2, to: 5}
- {from: 1, to: 6}
- {from: 5, to: 6}
- {from: 1, to: 7, why: "25:11 catch"}
- {from: 1, to: 7, why: "25:11 catch"}
- {from: 1, to: 7, why: "25:11 catch"}
- {from: 6, to: 7, why: "25:11 catch"}
- {from: 7, to: 8, assigns: v, why: "26:13 store"}
- {from: 8, to: 9}
- {from: 6, to: 9, why: "24:13 jump"}
reads: []
stores:
- {point: 3, needs: v, at: "22:28"}
- {point: 7, needs: v, at: "26:13", witness: {variable: v, path: [0, 1, 2, 3, 4, 5, 6, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: ""
  6: ""
  7: ""
  8: v
  9: ""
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
  ; DeadCodeAndFinally.deadStoreOutlastsInnerStatement(Runnable)
  (routine
   (finals v)
   (declare v)
   (try
    (do (try (do) (catch true (if false (assign v @22:28)))) (return))
    (catch true (assign v @26:13))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
