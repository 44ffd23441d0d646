format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DeadCodeAndFinally.java", sha256: "96799a20afdfbb73ee189c0d85593fe033066f30c9598b2f1815cdf73a8531e2", span: [5, 5, 14, 6]}
method: "DeadCodeAndFinally.deadStoreInHandler(Runnable)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "6:19 declare"}
- {from: 1, to: 2, why: "9:11 catch"}
- {from: 1, to: 2, why: "9:11 catch"}
- {from: 2, to: 3, grants: v, resets: v, why: "10:24 unreached"}
- {from: 3, to: 4, assigns: v, why: "10:24 store"}
- {from: 4, to: 5}
- {from: 2, to: 5}
- {from: 1, to: 6}
- {from: 5, to: 6}
- {from: 1, to: 7, why: "11:19 throw"}
- {from: 1, to: 7, why: "11:19 throw"}
- {from: 1, to: 7, why: "11:19 throw"}
- {from: 7, to: 8, assigns: v, why: "12:13 store"}
- {from: 6, to: 9, through: [7, 8], why: "11:19 finally"}
- {from: 8, to: 9, grants: v, why: "11:19 cautious"}
reads: []
stores:
- {point: 3, needs: v, at: "10:24"}
- {point: 7, needs: v, at: "12:13"}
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
  9: v
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: ""
  5: ""
  6: ""
  7: v
  8: ""
  9: ""
tree: |-
  ; DeadCodeAndFinally.deadStoreInHandler(Runnable)
  (routine
   (finals v)
   (declare v)
   (try-finally
    (try (do) (catch true (if false (assign v @10:24))))
    (assign v @12:13)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
