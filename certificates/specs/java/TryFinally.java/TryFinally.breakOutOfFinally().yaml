format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryFinally.java", sha256: "06bb09be1beb191379d00b944e431d157e35afa95986209abe6c7502b0dc0dc0", span: [19, 5, 25, 6]}
method: "TryFinally.breakOutOfFinally()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: v, why: "22:19 store"}
- {from: 1, to: 3, why: "22:36 throw"}
- {from: 3, to: 4, why: "22:38 jump"}
- {from: 4, to: 5, why: "24:9 jump"}
reads:
- {point: 4, needs: v, at: "24:16", witness: {variable: v, path: [0, 1, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: ""
  5: ""
tree: |-
  ; TryFinally.breakOutOfFinally()
  (routine
   (declare v)
   (while 1 - true (try-finally (assign v) (break 1)))
   (read v @24:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
