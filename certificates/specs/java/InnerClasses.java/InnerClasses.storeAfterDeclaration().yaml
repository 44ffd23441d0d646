format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InnerClasses.java", sha256: "4248596c2cbc6f882d954036d6181ba8c214cfa0a0a06c0bf15eb9c6a7c5bbf7", span: [17, 5, 26, 6]}
method: "InnerClasses.storeAfterDeclaration()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "19:9 lambda"}
- {from: 0, to: 2, assigns: v, why: "24:9 store"}
- {from: 2, to: 3, why: "25:9 jump"}
reads:
- {point: 1, needs: v, at: "21:36", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: v
  3: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
