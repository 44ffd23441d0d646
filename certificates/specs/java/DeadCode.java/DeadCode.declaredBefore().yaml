format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DeadCode.java", sha256: fca289b0de5a3df456d139debd0f6e4c26e845ec10d28ccacd7da740c2aaaaa6, span: [5, 5, 12, 6]}
method: "DeadCode.declaredBefore()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v w
edges:
- {from: 0, to: 1, grants: v, why: "8:17 unreached"}
- {from: 1, to: 2, assigns: w, why: "8:17 store"}
- {from: 2, to: 3, why: "9:13 jump"}
- {from: 0, to: 3, why: "11:9 jump"}
reads:
- {point: 2, needs: v, at: "9:20"}
- {point: 2, needs: w, at: "9:24"}
assigned:
  0: ""
  1: v
  2: v w
  3: ""
tree: |-
  ; DeadCode.declaredBefore()
  (routine
   (declare v)
   (if false (do (let w) (read v @9:20) (read w @9:24) (return)))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
