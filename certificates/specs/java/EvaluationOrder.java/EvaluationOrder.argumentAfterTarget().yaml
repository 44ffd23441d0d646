format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EvaluationOrder.java", sha256: "12e80fcdb7ec48b6be7194f51e35fbe6a318c7ac2c5b426c675a8e212c6e5395", span: [17, 5, 20, 6]}
method: "EvaluationOrder.argumentAfterTarget()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "19:44 store"}
- {from: 1, to: 2, why: "19:9 jump"}
reads:
- {point: 0, needs: v, at: "19:31", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; EvaluationOrder.argumentAfterTarget()
  (routine (declare v) (read v @19:31) (assign v) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
