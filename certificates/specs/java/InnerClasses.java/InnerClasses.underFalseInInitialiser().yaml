format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InnerClasses.java", sha256: "4248596c2cbc6f882d954036d6181ba8c214cfa0a0a06c0bf15eb9c6a7c5bbf7", span: [49, 5, 54, 6]}
method: "InnerClasses.underFalseInInitialiser()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "51:9 jump"}
reads: []
assigned:
  0: ""
  1: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
