format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryFinally.java", sha256: "06bb09be1beb191379d00b944e431d157e35afa95986209abe6c7502b0dc0dc0", span: [11, 5, 17, 6]}
method: "TryFinally.breakGainsStore()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "14:36 throw"}
- {from: 2, to: 3, assigns: v, why: "14:38 store"}
- {from: 1, to: 4, through: [2, 3], why: "14:36 finally"}
- {from: 3, to: 4, grants: v, why: "14:36 cautious"}
- {from: 3, to: 5, grants: v, why: "14:36 cautious"}
- {from: 5, to: 1, why: "13:9 repeat"}
- {from: 4, to: 6, why: "14:19 jump"}
- {from: 6, to: 7, why: "16:9 jump"}
reads:
- {point: 6, needs: v, at: "16:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: v
  7: v
tree: |-
  ; TryFinally.breakGainsStore()
  (routine
   (declare v)
   (while 1 - true (try-finally (break 1) (assign v)))
   (read v @16:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
