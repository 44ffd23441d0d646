format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: babd40230aab6ca93fe99ba7f17301d459edb3156a8baa5ae40b56a8da2b4527, span: [5, 5, 11, 6]}
method: "JavacFaults.booleanYieldGainsFinally(int, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "8:13 case"}
- {from: 1, to: 2, why: "8:51 throw"}
- {from: 2, to: 3, assigns: v, why: "8:53 store"}
- {from: 1, to: 4, through: [2, 3], why: "8:51 finally"}
- {from: 3, to: 4, grants: v, why: "8:51 cautious"}
- {from: 3, to: 5, grants: v, why: "8:51 cautious"}
- {from: 4, to: 6, why: "10:9 jump"}
reads:
- {point: 4, needs: v, at: "10:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: v
tree: |-
  ; JavacFaults.booleanYieldGainsFinally(int, boolean)
  (routine
   (declare v)
   (yielding 1
    (exhaustive-switch - (section (case) (try-finally (yield 1) (assign v)))))
   (read v @10:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
