format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Casts.java", sha256: "040cf8644c17311b7b3163d47bec96ed1b483b6caed8d24ceb3264b09e7c0547", span: [5, 5, 8, 6]}
method: "Casts.throughCast(boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:36 true"}
- {from: 0, to: 2, why: "7:36 false"}
- {from: 1, to: 3, assigns: v, why: "7:42 store"}
- {from: 3, to: 4, why: "7:41 true"}
- {from: 3, to: 5, why: "7:41 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "7:9 jump"}
reads:
- {point: 4, needs: v, at: "7:56"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: ""
  7: ""
  8: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
