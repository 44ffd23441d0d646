format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [56, 5, 61, 6]}
method: "InnerClasses.underFalseInMethod()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "58:29 lambda"}
- {from: 0, to: 2, why: "58:9 jump"}
reads:
- {point: 1, needs: v, at: "59:40", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; InnerClasses.underFalseInMethod()
  (routine (declare v) (lambda (read v @59:40)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
