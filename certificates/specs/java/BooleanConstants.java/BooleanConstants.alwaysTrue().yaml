format: 1
producer: daverify 0.1.0
source: {path: "specs/java/BooleanConstants.java", sha256: "64054eead9dfb205588e044e547e556d02a5e0a794b105600ef68f3b7a53737e", span: [5, 5, 9, 6]}
method: "BooleanConstants.alwaysTrue()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "7:20 store"}
- {from: 1, to: 2, why: "8:9 jump"}
reads:
- {point: 1, needs: v, at: "8:16"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
