format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Casts.java", sha256: "040cf8644c17311b7b3163d47bec96ed1b483b6caed8d24ceb3264b09e7c0547", span: [22, 5, 25, 6]}
method: "Casts.comparedInstead(boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "24:17 true"}
- {from: 0, to: 2, why: "24:17 false"}
- {from: 1, to: 3, assigns: v, why: "24:23 store"}
- {from: 3, to: 4, why: "24:22 true"}
- {from: 3, to: 5, why: "24:22 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "24:16 true"}
- {from: 7, to: 9, why: "24:16 false"}
- {from: 8, to: 10}
- {from: 9, to: 10}
- {from: 10, to: 11, why: "24:9 jump"}
reads:
- {point: 8, needs: v, at: "24:45", witness: {variable: v, path: [0, 2, 6, 7, 8]}}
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
  9: ""
  10: ""
  11: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
