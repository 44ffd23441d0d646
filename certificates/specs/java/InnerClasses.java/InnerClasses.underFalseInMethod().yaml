format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InnerClasses.java", sha256: "4248596c2cbc6f882d954036d6181ba8c214cfa0a0a06c0bf15eb9c6a7c5bbf7", span: [56, 5, 61, 6]}
method: "InnerClasses.underFalseInMethod()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "58:29 lambda"}
- {from: 0, to: 2, why: "58:9 jump"}
reads:
- {point: 1, needs: v, at: "59:40", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
