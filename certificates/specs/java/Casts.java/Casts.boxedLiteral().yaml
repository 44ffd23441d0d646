format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Casts.java", sha256: "040cf8644c17311b7b3163d47bec96ed1b483b6caed8d24ceb3264b09e7c0547", span: [10, 5, 14, 6]}
method: "Casts.boxedLiteral()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "12:13 true"}
- {from: 0, to: 2, why: "12:13 false"}
- {from: 1, to: 3, assigns: v, why: "12:29 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "13:9 jump"}
reads:
- {point: 4, needs: v, at: "13:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
