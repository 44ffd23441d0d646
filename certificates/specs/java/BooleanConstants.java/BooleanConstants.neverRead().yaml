format: 1
producer: daverify 0.1.0
source: {path: "specs/java/BooleanConstants.java", sha256: "64054eead9dfb205588e044e547e556d02a5e0a794b105600ef68f3b7a53737e", span: [11, 5, 15, 6]}
method: "BooleanConstants.neverRead()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 2, why: "14:9 jump"}
reads:
- {point: 1, needs: v, at: "13:27"}
assigned:
  0: ""
  1: "*"
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
