format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInTry.java", sha256: b00a3101d1b0bcb70e6b7561ab7d6b1909ca66e16d8d02e195aa14eb7699b106, span: [5, 5, 14, 6]}
method: "FinalLocalsInTry.handlersOnly(Runnable)"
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
- {from: 2, to: 3, assigns: v, why: "10:13 store"}
- {from: 1, to: 4, why: "11:11 catch"}
- {from: 4, to: 5, assigns: v, why: "12:13 store"}
- {from: 1, to: 6}
- {from: 3, to: 6}
- {from: 5, to: 6}
reads: []
stores:
- {point: 2, needs: v, at: "10:13"}
- {point: 4, needs: v, at: "12:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: v
  6: ""
unassigned:
  0: v
  1: v
  2: v
  3: ""
  4: v
  5: ""
  6: ""
tree: |-
  ; FinalLocalsInTry.handlersOnly(Runnable)
  (routine
   (finals v)
   (declare v)
   (try (do) (catch true (assign v @10:13)) (catch true (assign v @12:13))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
