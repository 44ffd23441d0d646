format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantVariables.java", sha256: a430c0773be56b13949292c479f31b76d4c45cd65e13f673e242014aaaf00fbc, span: [39, 5, 43, 6]}
method: "ConstantVariables.ofTypeObject()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "41:13 true"}
- {from: 0, to: 2, why: "41:13 false"}
- {from: 1, to: 3, assigns: v, why: "41:33 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "42:9 jump"}
reads:
- {point: 4, needs: v, at: "42:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
