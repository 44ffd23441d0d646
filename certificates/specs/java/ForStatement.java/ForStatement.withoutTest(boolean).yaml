format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ForStatement.java", sha256: "4390279de3a3c0dbb184fff8c4d29dcd370a254223186019873593885ecde223", span: [5, 5, 14, 6]}
method: "ForStatement.withoutTest(boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "8:17 true"}
- {from: 1, to: 3, why: "8:17 false"}
- {from: 2, to: 4, assigns: v, why: "9:17 store"}
- {from: 3, to: 1, why: "7:9 repeat"}
- {from: 4, to: 5, why: "10:17 jump"}
- {from: 5, to: 6, why: "13:9 jump"}
reads:
- {point: 5, needs: v, at: "13:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
