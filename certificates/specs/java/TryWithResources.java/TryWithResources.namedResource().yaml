format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TryWithResources.java", sha256: baef3beec0d526f5db5d151cf8832957a348125bf61f84108da760068022968d, span: [20, 5, 23, 6]}
method: "TryWithResources.namedResource()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "21:29 declare"}
reads:
- {point: 1, needs: v, at: "22:14", witness: {variable: v, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: v
  1: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
