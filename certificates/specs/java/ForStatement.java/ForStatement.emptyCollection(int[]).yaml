format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ForStatement.java", sha256: "4390279de3a3c0dbb184fff8c4d29dcd370a254223186019873593885ecde223", span: [33, 5, 37, 6]}
method: "ForStatement.emptyCollection(int[])"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "35:22 item"}
- {from: 1, to: 3, why: "35:22 done"}
- {from: 2, to: 4, assigns: x, why: "35:18 store"}
- {from: 4, to: 5, assigns: v, why: "35:26 store"}
- {from: 5, to: 1, why: "35:9 repeat"}
- {from: 3, to: 6, why: "36:9 jump"}
reads:
- {point: 4, needs: x, at: "35:30"}
- {point: 3, needs: v, at: "36:16", witness: {variable: v, path: [0, 1, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: v x
  6: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
