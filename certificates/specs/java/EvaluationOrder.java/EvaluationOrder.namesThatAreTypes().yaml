format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EvaluationOrder.java", sha256: "12e80fcdb7ec48b6be7194f51e35fbe6a318c7ac2c5b426c675a8e212c6e5395", span: [32, 5, 36, 6]}
method: "EvaluationOrder.namesThatAreTypes()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: String EvaluationOrder make
edges:
- {from: 0, to: 1, assigns: make, why: "34:45 store"}
- {from: 1, to: 2, why: "35:9 jump"}
reads: []
assigned:
  0: ""
  1: make
  2: make
tree: |-
  ; EvaluationOrder.namesThatAreTypes()
  (routine (declare String) (declare EvaluationOrder) (let make) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
