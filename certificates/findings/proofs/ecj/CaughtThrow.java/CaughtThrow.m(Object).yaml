format: 3
producer: daverify 0.3.0
source: {path: "ecj/CaughtThrow.java", sha256: b6c5c9c384f675d63f3ccf816545f345dc47db0f8825de3bcf2ac9c714051cbb, span: [3, 5, 13, 6]}
method: "CaughtThrow.m(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2, assigns: x, why: "6:13 store"}
- {from: 1, to: 3, why: "9:11 catch"}
- {from: 2, to: 3, why: "9:11 catch"}
- {from: 1, to: 4, why: "10:11 catch"}
- {from: 2, to: 4, why: "10:11 catch"}
- {from: 4, to: 5, assigns: x, why: "11:13 store"}
- {from: 3, to: 6}
- {from: 5, to: 6}
reads: []
stores:
- {point: 1, needs: x, at: "6:13"}
- {point: 4, needs: x, at: "11:13", witness: {variable: x, path: [0, 1, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: ""
  5: x
  6: ""
unassigned:
  0: x
  1: x
  2: ""
  3: ""
  4: ""
  5: ""
  6: ""
tree: |-
  ; CaughtThrow.m(Object)
  (routine
   (finals x)
   (declare x)
   (try
    (do (assign x @6:13) (throw))
    (catch true)
    (catch true (assign x @11:13))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
