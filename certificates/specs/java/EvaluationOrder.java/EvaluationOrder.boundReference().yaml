format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EvaluationOrder.java", sha256: "12e80fcdb7ec48b6be7194f51e35fbe6a318c7ac2c5b426c675a8e212c6e5395", span: [27, 5, 30, 6]}
method: "EvaluationOrder.boundReference()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "29:9 jump"}
reads:
- {point: 0, needs: v, at: "29:16", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; EvaluationOrder.boundReference()
  (routine (declare v) (read v @29:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
