format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TryFinally.java", sha256: "67b9b24b2d2450984b235be47a13b479cf4feda5f11cbd3797053962dbb6aada", span: [19, 5, 25, 6]}
method: "TryFinally.breakOutOfFinally()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: v, why: "22:19 store"}
- {from: 1, to: 3, why: "22:36 throw"}
- {from: 3, to: 4, why: "22:38 jump"}
- {from: 4, to: 5, why: "24:9 jump"}
reads:
- {point: 4, needs: v, at: "24:16", witness: {variable: v, path: [0, 1, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
