format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EvaluationOrder.java", sha256: a0fddcf3b911e47d61e38007be45ef89271fe1094fa4e325be6decf3ef0a05a5, span: [22, 5, 25, 6]}
method: "EvaluationOrder.outerInstance()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "24:9 jump"}
reads:
- {point: 0, needs: v, at: "24:16", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
