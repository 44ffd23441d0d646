format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TryWithResources.java", sha256: baef3beec0d526f5db5d151cf8832957a348125bf61f84108da760068022968d, span: [11, 5, 18, 6]}
method: "TryWithResources.readInHandler(AutoCloseable[])"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v first
edges:
- {from: 0, to: 1, assigns: v, why: "13:40 store"}
- {from: 1, to: 2, assigns: first, why: "13:28 store"}
- {from: 0, to: 3, why: "15:11 catch"}
- {from: 2, to: 4, why: "14:13 jump"}
- {from: 3, to: 4, why: "16:13 jump"}
reads:
- {point: 3, needs: v, at: "16:20", witness: {variable: v, path: [0, 3]}}
assigned:
  0: ""
  1: v
  2: v first
  3: ""
  4: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
