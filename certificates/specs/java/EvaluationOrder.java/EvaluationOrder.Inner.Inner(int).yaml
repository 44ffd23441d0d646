format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EvaluationOrder.java", sha256: a0fddcf3b911e47d61e38007be45ef89271fe1094fa4e325be6decf3ef0a05a5, span: [6, 9, 6, 25]}
method: "EvaluationOrder.Inner.Inner(int)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
