format: 3
producer: daverify 0.3.0
source: {path: "javac/BooleanYieldThroughFinally.java", sha256: "9305a3656acd66aa7ee6c477eb3d2f7d318bc37eada47c545254825d59c30610", span: [3, 5, 16, 6]}
method: "BooleanYieldThroughFinally.m(boolean, int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "4:19 declare"}
- {from: 1, to: 2, why: "6:13 case"}
- {from: 2, to: 3, why: "8:25 true"}
- {from: 2, to: 4, why: "8:25 false"}
- {from: 2, to: 5, why: "9:27 throw"}
- {from: 4, to: 5, why: "9:27 throw"}
- {from: 5, to: 6, assigns: x, why: "10:21 store"}
- {from: 3, to: 7, through: [5, 6], why: "9:27 finally"}
- {from: 6, to: 7, grants: x, why: "9:27 cautious"}
- {from: 4, to: 8, through: [5, 6], why: "9:27 finally"}
- {from: 6, to: 8, grants: x, why: "9:27 cautious"}
- {from: 7, to: 9, assigns: x, why: "15:9 store"}
reads: []
stores:
- {point: 5, needs: x, at: "10:21"}
- {point: 7, needs: x, at: "15:9", witness: {variable: x, path: [0, 1, 2, 5, 6, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: x
  7: x
  8: x
  9: x
unassigned:
  0: x
  1: x
  2: x
  3: x
  4: x
  5: x
  6: ""
  7: ""
  8: ""
  9: ""
tree: |-
  ; BooleanYieldThroughFinally.m(boolean, int)
  (routine
   (finals x)
   (declare x)
   (yielding 1
    (exhaustive-switch -
     (section (case) (try-finally (if ? (yield 1)) (assign x @10:21)) (throw))))
   (assign x @15:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
