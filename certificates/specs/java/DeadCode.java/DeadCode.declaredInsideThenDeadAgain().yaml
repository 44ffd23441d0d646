format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DeadCode.java", sha256: fca289b0de5a3df456d139debd0f6e4c26e845ec10d28ccacd7da740c2aaaaa6, span: [22, 5, 29, 6]}
method: "DeadCode.declaredInsideThenDeadAgain()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "24:17 unreached"}
- {from: 0, to: 3, why: "28:9 jump"}
reads:
- {point: 2, needs: v, at: "26:20"}
assigned:
  0: ""
  1: ""
  2: "*"
  3: ""
tree: |-
  ; DeadCode.declaredInsideThenDeadAgain()
  (routine
   (if false (do (declare v) (if true (throw)) (read v @26:20) (return)))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
