format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Casts.java", sha256: "040cf8644c17311b7b3163d47bec96ed1b483b6caed8d24ceb3264b09e7c0547", span: [27, 5, 31, 6]}
method: "Casts.switchOfBoxedResults(int, boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "29:27 case"}
- {from: 1, to: 2, why: "29:49 true"}
- {from: 1, to: 3, why: "29:49 false"}
- {from: 3, to: 4, assigns: v, why: "29:55 store"}
- {from: 4, to: 5, why: "29:54 true"}
- {from: 4, to: 6, why: "29:54 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 8}
- {from: 6, to: 8}
- {from: 8, to: 9, why: "29:14 true"}
- {from: 8, to: 10, why: "29:14 false"}
- {from: 10, to: 11, why: "29:71 jump"}
- {from: 9, to: 11, why: "30:9 jump"}
reads:
- {point: 10, needs: v, at: "29:78", witness: {variable: v, path: [0, 1, 2, 7, 8, 10]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
  7: ""
  8: ""
  9: ""
  10: ""
  11: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
