format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Casts.java", sha256: "040cf8644c17311b7b3163d47bec96ed1b483b6caed8d24ceb3264b09e7c0547", span: [16, 5, 20, 6]}
method: "Casts.boxedNegation()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "18:31 store"}
- {from: 1, to: 2, why: "19:9 jump"}
reads:
- {point: 1, needs: v, at: "19:16"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
