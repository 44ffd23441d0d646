format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocalsInTry.java", sha256: b00a3101d1b0bcb70e6b7561ab7d6b1909ca66e16d8d02e195aa14eb7699b106, span: [16, 5, 23, 6]}
method: "FinalLocalsInTry.lastStatementOfTry(String)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "17:19 declare"}
- {from: 1, to: 2, assigns: v, why: "19:13 store"}
- {from: 1, to: 3, why: "20:11 catch"}
- {from: 2, to: 3, why: "20:11 catch"}
- {from: 3, to: 4, assigns: v, why: "21:13 store"}
- {from: 2, to: 5}
- {from: 4, to: 5}
reads: []
stores:
- {point: 1, needs: v, at: "19:13"}
- {point: 3, needs: v, at: "21:13", witness: {variable: v, path: [0, 1, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: v
  5: v
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: ""
  5: ""
tree: |-
  ; FinalLocalsInTry.lastStatementOfTry(String)
  (routine
   (finals v)
   (declare v)
   (try (assign v @19:13) (catch true (assign v @21:13))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
