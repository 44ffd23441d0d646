format: 1
producer: daverify 0.1.0
source: {path: "specs/java/BooleanConstants.java", sha256: "64054eead9dfb205588e044e547e556d02a5e0a794b105600ef68f3b7a53737e", span: [17, 5, 21, 6]}
method: "BooleanConstants.notConstant(boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "19:13 true"}
- {from: 0, to: 2, why: "19:13 false"}
- {from: 1, to: 3, assigns: v, why: "19:23 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "20:9 jump"}
reads:
- {point: 4, needs: v, at: "20:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
