format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FixedInJavac25.java", sha256: de666b726cd4d8a7ab59d169c34d6c8141a1682e7ca2ed8454459fcd13140ee1, span: [6, 5, 10, 6]}
method: "FixedInJavac25.testOfCastCondition(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "8:23 true"}
- {from: 0, to: 2, why: "8:23 false"}
- {from: 1, to: 3, assigns: v, why: "8:29 store"}
- {from: 3, to: 4, why: "8:28 true"}
- {from: 3, to: 5, why: "8:28 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "8:13 true"}
- {from: 7, to: 9, why: "8:13 false"}
- {from: 8, to: 10, why: "8:61 jump"}
- {from: 9, to: 10, why: "9:9 jump"}
reads:
- {point: 8, needs: v, at: "8:68", witness: {variable: v, path: [0, 2, 6, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: ""
  7: ""
  8: ""
  9: ""
  10: ""
tree: |-
  ; FixedInJavac25.testOfCastCondition(boolean)
  (routine
   (declare v)
   (if (if ? (assign v)) (do (read v @8:68) (return)))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
