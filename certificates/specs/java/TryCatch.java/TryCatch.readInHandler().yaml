format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TryCatch.java", sha256: c50867b79801429676ede6e04d41b7c2af7915a6f3821874295fcef1983749dc, span: [17, 5, 25, 6]}
method: "TryCatch.readInHandler()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "20:13 store"}
- {from: 0, to: 2, why: "22:11 catch"}
- {from: 1, to: 3, why: "21:13 jump"}
- {from: 2, to: 3, why: "23:13 jump"}
reads:
- {point: 1, needs: v, at: "21:20"}
- {point: 2, needs: v, at: "23:20", witness: {variable: v, path: [0, 2]}}
assigned:
  0: ""
  1: v
  2: ""
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
