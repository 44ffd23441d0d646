format: 1
producer: daverify 0.1.0
source: {path: "specs/java/WhileStatement.java", sha256: d190102ecb52bc02ccd833b78de13f1bab78c93a55fbc24a842a2c7eca4e3b64, span: [14, 5, 18, 6]}
method: "WhileStatement.assignedWhenFalse(boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "16:16 true"}
- {from: 1, to: 3, why: "16:16 false"}
- {from: 3, to: 4, assigns: v, why: "16:22 store"}
- {from: 4, to: 5, why: "16:21 true"}
- {from: 4, to: 6, why: "16:21 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 1, why: "16:9 repeat"}
- {from: 6, to: 8, why: "17:9 jump"}
reads:
- {point: 6, needs: v, at: "17:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
  7: ""
  8: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
