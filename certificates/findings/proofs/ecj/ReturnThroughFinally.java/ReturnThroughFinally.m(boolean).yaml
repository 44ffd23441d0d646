format: 3
producer: daverify 0.3.0
source: {path: "ecj/ReturnThroughFinally.java", sha256: "1d36a870a81df29c815571c74b6aa14d1b16ffc823ec96cdf6fc764841558560", span: [3, 5, 12, 6]}
method: "ReturnThroughFinally.m(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2, why: "6:17 true"}
- {from: 1, to: 3, why: "6:17 false"}
- {from: 2, to: 4, assigns: x, why: "7:17 store"}
- {from: 1, to: 5, why: "10:19 throw"}
- {from: 4, to: 5, why: "10:19 throw"}
- {from: 4, to: 6, through: [5, 5], why: "10:19 finally"}
- {from: 5, to: 6, grants: x, why: "10:19 cautious"}
- {from: 3, to: 7, through: [5, 5], why: "10:19 finally"}
- {from: 5, to: 7, grants: x, why: "10:19 cautious"}
- {from: 7, to: 8, assigns: x, why: "11:9 store"}
- {from: 8, to: 9}
- {from: 6, to: 9, why: "8:17 jump"}
reads: []
stores:
- {point: 2, needs: x, at: "7:17"}
- {point: 7, needs: x, at: "11:9", witness: {variable: x, path: [0, 1, 2, 4, 5, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: ""
  6: x
  7: ""
  8: x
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
  ; ReturnThroughFinally.m(boolean)
  (routine
   (finals x)
   (declare x)
   (if ? (do (assign x @7:17) (return)))
   (assign x @11:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
