format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TryFinally.java", sha256: "67b9b24b2d2450984b235be47a13b479cf4feda5f11cbd3797053962dbb6aada", span: [11, 5, 17, 6]}
method: "TryFinally.breakGainsStore()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "14:36 throw"}
- {from: 2, to: 3, assigns: v, why: "14:38 store"}
- {from: 1, to: 4, through: [2, 3], why: "14:36 finally"}
- {from: 3, to: 4, grants: v, why: "14:36 cautious"}
- {from: 3, to: 5, grants: v, why: "14:36 cautious"}
- {from: 5, to: 1, why: "13:9 repeat"}
- {from: 4, to: 6, why: "14:19 jump"}
- {from: 6, to: 7, why: "16:9 jump"}
reads:
- {point: 6, needs: v, at: "16:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: v
  7: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
