format: 3
producer: daverify 0.3.0
source: {path: "ecj/StoreInReceiver.java", sha256: "6b3fe78c46380fd371b9bbf1da6660deb0bf9f2208e8bb1af18526bb198bd4b3", span: [3, 5, 7, 6]}
method: "StoreInReceiver.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x f
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2, why: "5:33 true"}
- {from: 1, to: 3, why: "5:33 false"}
- {from: 2, to: 4, assigns: x, why: "5:38 store"}
- {from: 4, to: 5}
- {from: 3, to: 5}
- {from: 5, to: 6, assigns: f, why: "5:18 store"}
- {from: 6, to: 7, assigns: x, why: "6:9 store"}
reads: []
stores:
- {point: 2, needs: x, at: "5:38"}
- {point: 6, needs: x, at: "6:9", witness: {variable: x, path: [0, 1, 2, 4, 5, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: ""
  6: f
  7: x f
unassigned:
  0: x
  1: x
  2: x
  3: x
  4: ""
  5: ""
  6: ""
  7: ""
tree: |-
  ; StoreInReceiver.m(boolean)
  (routine
   (finals x)
   (declare x)
   (declare f)
   (if ? (assign x @5:38))
   (assign f)
   (assign x @6:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
