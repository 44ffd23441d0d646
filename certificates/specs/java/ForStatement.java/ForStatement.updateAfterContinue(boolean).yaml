format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ForStatement.java", sha256: "4390279de3a3c0dbb184fff8c4d29dcd370a254223186019873593885ecde223", span: [20, 5, 25, 6]}
method: "ForStatement.updateAfterContinue(boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "21:21 true"}
- {from: 1, to: 3, why: "21:21 false"}
- {from: 2, to: 4, why: "22:17 true"}
- {from: 2, to: 5, why: "22:17 false"}
- {from: 5, to: 6, assigns: v, why: "23:13 store"}
- {from: 6, to: 7}
- {from: 4, to: 7, why: "22:20 jump"}
- {from: 7, to: 8, assigns: v, why: "21:24 store"}
- {from: 8, to: 1, why: "21:9 repeat"}
reads:
- {point: 7, needs: v, at: "21:24", witness: {variable: v, path: [0, 1, 2, 4, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: ""
  8: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
