format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [49, 5, 54, 6]}
method: "InnerClasses.underFalseInInitialiser()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "51:29 lambda"}
- {from: 0, to: 2, why: "51:9 jump"}
reads:
- {point: 1, needs: v, at: "52:32", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; InnerClasses.underFalseInInitialiser()
  (routine (declare v) (lambda (read v @52:32)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
