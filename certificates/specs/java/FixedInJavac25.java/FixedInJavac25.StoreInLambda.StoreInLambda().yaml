format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FixedInJavac25.java", sha256: de666b726cd4d8a7ab59d169c34d6c8141a1682e7ca2ed8454459fcd13140ee1, span: [29, 9, 33, 10]}
method: "FixedInJavac25.StoreInLambda.StoreInLambda()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f later never
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "27:19 declare"}
- {from: 1, to: 2, why: "30:30 lambda"}
- {from: 2, to: 3, resets: f, why: "30:30 declare"}
- {from: 3, to: 4, assigns: f, why: "30:30 store"}
- {from: 4, to: 5, assigns: f, why: "30:36 store"}
- {from: 1, to: 6, assigns: later, why: "30:22 store"}
- {from: 6, to: 7, why: "31:30 lambda"}
- {from: 0, to: 8, grants: f later never, resets: f, why: "31:49 unreached"}
- {from: 8, to: 9, assigns: f, why: "31:49 store"}
- {from: 9, to: 10}
- {from: 7, to: 10}
- {from: 6, to: 11, assigns: never, why: "31:22 store"}
- {from: 11, to: 12, assigns: f, why: "32:13 store"}
reads:
- {point: 12, needs: f, at: "33:9"}
stores:
- {point: 3, needs: f, at: "30:30"}
- {point: 4, needs: f, at: "30:36", witness: {variable: f, path: [0, 1, 2, 3, 4]}}
- {point: 8, needs: f, at: "31:49"}
- {point: 11, needs: f, at: "32:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: f
  5: f
  6: later
  7: later
  8: f later never
  9: f later never
  10: later
  11: later never
  12: f later never
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
  5: ""
  6: f
  7: f
  8: f
  9: ""
  10: ""
  11: f
  12: ""
tree: |-
  ; FixedInJavac25.StoreInLambda.StoreInLambda()
  (routine
   (finals f)
   (out f)
   (declare f)
   (declare later)
   (lambda (let f @30:30) (assign f @30:36))
   (assign later)
   (declare never)
   (lambda (if false (assign f @31:49)))
   (assign never)
   (assign f @32:13)
   (exit (read f @33:9)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
