format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DeadCode.java", sha256: fca289b0de5a3df456d139debd0f6e4c26e845ec10d28ccacd7da740c2aaaaa6, span: [14, 5, 20, 6]}
method: "DeadCode.declaredInside()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "16:17 unreached"}
- {from: 1, to: 2, why: "17:13 jump"}
- {from: 0, to: 2, why: "19:9 jump"}
reads:
- {point: 1, needs: v, at: "17:20", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; DeadCode.declaredInside()
  (routine (if false (do (declare v) (read v @17:20) (return))) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
