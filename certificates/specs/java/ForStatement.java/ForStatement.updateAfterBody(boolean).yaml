format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ForStatement.java", sha256: "4390279de3a3c0dbb184fff8c4d29dcd370a254223186019873593885ecde223", span: [16, 5, 18, 6]}
method: "ForStatement.updateAfterBody(boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "17:21 true"}
- {from: 1, to: 3, why: "17:21 false"}
- {from: 2, to: 4, assigns: v, why: "17:29 store"}
- {from: 4, to: 5, assigns: v, why: "17:24 store"}
- {from: 5, to: 1, why: "17:9 repeat"}
reads:
- {point: 4, needs: v, at: "17:24"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
