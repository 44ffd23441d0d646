format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInTry.java", sha256: b00a3101d1b0bcb70e6b7561ab7d6b1909ca66e16d8d02e195aa14eb7699b106, span: [36, 5, 46, 6]}
method: "FinalLocalsInTry.deadStore(Runnable)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "37:19 declare"}
- {from: 1, to: 2, grants: v, resets: v, why: "40:17 unreached"}
- {from: 2, to: 3, assigns: v, why: "40:17 store"}
- {from: 1, to: 4, why: "43:11 catch"}
- {from: 1, to: 4, why: "43:11 catch"}
- {from: 4, to: 5, assigns: v, why: "44:13 store"}
- {from: 1, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7}
- {from: 3, to: 7, why: "41:17 jump"}
reads: []
stores:
- {point: 2, needs: v, at: "40:17"}
- {point: 4, needs: v, at: "44:13"}
assigned:
  0: ""
  1: ""
  2: v
  3: v
  4: ""
  5: v
  6: ""
  7: ""
unassigned:
  0: v
  1: v
  2: v
  3: ""
  4: v
  5: ""
  6: ""
  7: ""
tree: |-
  ; FinalLocalsInTry.deadStore(Runnable)
  (routine
   (finals v)
   (declare v)
   (try
    (if false (do (assign v @40:17) (return)))
    (catch true (assign v @44:13))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
