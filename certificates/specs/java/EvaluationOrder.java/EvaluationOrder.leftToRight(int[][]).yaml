format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EvaluationOrder.java", sha256: a0fddcf3b911e47d61e38007be45ef89271fe1094fa4e325be6decf3ef0a05a5, span: [9, 5, 15, 6]}
method: "EvaluationOrder.leftToRight(int[][])"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: a b c d row made
edges:
- {from: 0, to: 1, assigns: a, why: "11:15 store"}
- {from: 1, to: 2, assigns: b, why: "12:22 store"}
- {from: 2, to: 3, assigns: row, why: "12:15 store"}
- {from: 3, to: 4, assigns: c, why: "13:31 store"}
- {from: 4, to: 5, assigns: made, why: "13:16 store"}
- {from: 5, to: 6, assigns: d, why: "14:31 store"}
- {from: 6, to: 7, why: "14:9 jump"}
reads:
- {point: 1, needs: a, at: "11:22"}
- {point: 1, needs: a, at: "11:27"}
- {point: 2, needs: b, at: "12:29"}
- {point: 4, needs: c, at: "13:38"}
- {point: 6, needs: d, at: "14:48"}
assigned:
  0: ""
  1: a
  2: a b
  3: a b row
  4: a b c row
  5: a b c row made
  6: a b c d row made
  7: a b c d row made
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
