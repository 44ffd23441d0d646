format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantVariables.java", sha256: a430c0773be56b13949292c479f31b76d4c45cd65e13f673e242014aaaf00fbc, span: [45, 5, 56, 6]}
method: "ConstantVariables.throughLocalClass()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: letter
edges:
- {from: 0, to: 1, assigns: letter, why: "46:20 store"}
- {from: 1, to: 2, why: "47:9 lambda"}
- {from: 1, to: 3, why: "55:9 jump"}
reads:
- {point: 2, needs: letter, at: "48:38"}
assigned:
  0: ""
  1: letter
  2: letter
  3: letter
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
