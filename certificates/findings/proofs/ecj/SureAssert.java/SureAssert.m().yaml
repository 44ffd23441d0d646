format: 3
producer: daverify 0.3.0
source: {path: "ecj/SureAssert.java", sha256: "4ae66c275843bc0d1ba8513f93063643282d0c0ec410477aa02fd4865bb33834", span: [3, 5, 7, 6]}
method: "SureAssert.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2, why: "5:9 true"}
- {from: 1, to: 3, why: "5:9 false"}
- {from: 2, to: 4, assigns: x, why: "5:17 store"}
- {from: 4, to: 5, why: "5:16 true"}
- {from: 4, to: 6, why: "5:16 false"}
- {from: 5, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8}
- {from: 3, to: 8}
- {from: 8, to: 9, assigns: x, why: "6:9 store"}
reads: []
stores:
- {point: 2, needs: x, at: "5:17"}
- {point: 8, needs: x, at: "6:9", witness: {variable: x, path: [0, 1, 2, 4, 5, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: x
  6: x
  7: x
  8: ""
  9: x
unassigned:
  0: x
  1: x
  2: x
  3: x
  4: ""
  5: ""
  6: ""
  7: ""
  8: ""
  9: ""
tree: |-
  ; SureAssert.m()
  (routine
   (finals x)
   (declare x)
   (if ? (if (or (assign x @5:17) true) (do) (throw)))
   (assign x @6:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
