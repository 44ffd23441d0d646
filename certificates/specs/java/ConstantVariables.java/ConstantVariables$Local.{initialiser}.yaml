format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantVariables.java", sha256: a430c0773be56b13949292c479f31b76d4c45cd65e13f673e242014aaaf00fbc, span: [48, 13, 48, 45]}
method: "ConstantVariables$Local.<initialiser>"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
