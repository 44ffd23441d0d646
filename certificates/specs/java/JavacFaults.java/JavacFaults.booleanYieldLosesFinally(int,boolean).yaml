format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: babd40230aab6ca93fe99ba7f17301d459edb3156a8baa5ae40b56a8da2b4527, span: [13, 5, 22, 6]}
method: "JavacFaults.booleanYieldLosesFinally(int, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "14:19 declare"}
- {from: 1, to: 2, why: "16:13 case"}
- {from: 2, to: 3, why: "17:27 true"}
- {from: 2, to: 4, why: "17:27 false"}
- {from: 2, to: 5, why: "17:52 throw"}
- {from: 4, to: 5, why: "17:52 throw"}
- {from: 5, to: 6, assigns: v, why: "17:54 store"}
- {from: 3, to: 7, through: [5, 6], why: "17:52 finally"}
- {from: 6, to: 7, grants: v, why: "17:52 cautious"}
- {from: 4, to: 8, through: [5, 6], why: "17:52 finally"}
- {from: 6, to: 8, grants: v, why: "17:52 cautious"}
- {from: 7, to: 9, assigns: v, why: "21:9 store"}
reads: []
stores:
- {point: 5, needs: v, at: "17:54"}
- {point: 7, needs: v, at: "21:9", witness: {variable: v, path: [0, 1, 2, 5, 6, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: v
  8: v
  9: v
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: v
  5: v
  6: ""
  7: ""
  8: ""
  9: ""
tree: |-
  ; JavacFaults.booleanYieldLosesFinally(int, boolean)
  (routine
   (finals v)
   (declare v)
   (yielding 1
    (exhaustive-switch -
     (section (case) (try-finally (if ? (yield 1)) (assign v @17:54)) (throw))))
   (assign v @21:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
