format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantVariables.java", sha256: a430c0773be56b13949292c479f31b76d4c45cd65e13f673e242014aaaf00fbc, span: [49, 13, 53, 14]}
method: "ConstantVariables$Local.run()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "51:34 store"}
- {from: 1, to: 2, why: "52:17 jump"}
reads:
- {point: 1, needs: v, at: "52:24"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
