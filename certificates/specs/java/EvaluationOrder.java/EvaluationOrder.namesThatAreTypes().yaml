format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EvaluationOrder.java", sha256: a0fddcf3b911e47d61e38007be45ef89271fe1094fa4e325be6decf3ef0a05a5, span: [32, 5, 36, 6]}
method: "EvaluationOrder.namesThatAreTypes()"
rules: java
claim: exact
symbols: ""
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
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
