format: 1
producer: daverify 0.1.0
source: {path: "specs/java/WhileStatement.java", sha256: d190102ecb52bc02ccd833b78de13f1bab78c93a55fbc24a842a2c7eca4e3b64, span: [20, 5, 24, 6]}
method: "WhileStatement.mayNotRun(boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "22:16 true"}
- {from: 1, to: 3, why: "22:16 false"}
- {from: 2, to: 4, assigns: v, why: "22:19 store"}
- {from: 4, to: 1, why: "22:9 repeat"}
- {from: 3, to: 5, why: "23:9 jump"}
reads:
- {point: 3, needs: v, at: "23:16", witness: {variable: v, path: [0, 1, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
