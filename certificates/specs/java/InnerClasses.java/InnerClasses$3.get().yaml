format: 1
producer: daverify 0.1.0
source: {path: "specs/java/InnerClasses.java", sha256: "4248596c2cbc6f882d954036d6181ba8c214cfa0a0a06c0bf15eb9c6a7c5bbf7", span: [38, 13, 38, 41]}
method: "InnerClasses$3.get()"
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
