format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InnerClasses.java", sha256: "4248596c2cbc6f882d954036d6181ba8c214cfa0a0a06c0bf15eb9c6a7c5bbf7", span: [66, 13, 69, 14]}
method: "InnerClasses$7.get()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "68:17 jump"}
reads:
- {point: 0, needs: v, at: "68:24", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
