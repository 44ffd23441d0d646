format: 1
producer: daverify 0.1.0
source: {path: "specs/java/JavacFaults.java", sha256: baaa0766ccb26bc0427c509c75b5162b05aada417d527da341940acfb80ac581, span: [41, 5, 45, 6]}
method: "JavacFaults.testOfCastCondition(boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "43:23 true"}
- {from: 0, to: 2, why: "43:23 false"}
- {from: 1, to: 3, assigns: v, why: "43:29 store"}
- {from: 3, to: 4, why: "43:28 true"}
- {from: 3, to: 5, why: "43:28 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "43:13 true"}
- {from: 7, to: 9, why: "43:13 false"}
- {from: 8, to: 10, why: "43:61 jump"}
- {from: 9, to: 10, why: "44:9 jump"}
reads:
- {point: 8, needs: v, at: "43:68", witness: {variable: v, path: [0, 2, 6, 7, 8]}}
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
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
