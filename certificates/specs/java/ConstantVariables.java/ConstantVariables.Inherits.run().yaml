format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantVariables.java", sha256: a430c0773be56b13949292c479f31b76d4c45cd65e13f673e242014aaaf00fbc, span: [15, 9, 19, 10]}
method: "ConstantVariables.Inherits.run()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "17:21 store"}
- {from: 1, to: 2, why: "18:13 jump"}
reads:
- {point: 1, needs: v, at: "18:20"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
