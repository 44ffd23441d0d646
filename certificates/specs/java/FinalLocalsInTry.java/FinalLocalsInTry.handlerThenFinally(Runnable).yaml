format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInTry.java", sha256: b00a3101d1b0bcb70e6b7561ab7d6b1909ca66e16d8d02e195aa14eb7699b106, span: [25, 5, 34, 6]}
method: "FinalLocalsInTry.handlerThenFinally(Runnable)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "26:19 declare"}
- {from: 1, to: 2, why: "29:11 catch"}
- {from: 2, to: 3, assigns: v, why: "30:13 store"}
- {from: 1, to: 4}
- {from: 3, to: 4}
- {from: 1, to: 5, why: "31:19 throw"}
- {from: 3, to: 5, why: "31:19 throw"}
- {from: 5, to: 6, assigns: v, why: "32:13 store"}
- {from: 4, to: 7, through: [5, 6], why: "31:19 finally"}
- {from: 6, to: 7, grants: v, why: "31:19 cautious"}
reads: []
stores:
- {point: 2, needs: v, at: "30:13"}
- {point: 5, needs: v, at: "32:13", witness: {variable: v, path: [0, 1, 2, 3, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
  6: v
  7: v
unassigned:
  0: v
  1: v
  2: v
  3: ""
  4: ""
  5: ""
  6: ""
  7: ""
tree: |-
  ; FinalLocalsInTry.handlerThenFinally(Runnable)
  (routine
   (finals v)
   (declare v)
   (try-finally (try (do) (catch true (assign v @30:13))) (assign v @32:13)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
