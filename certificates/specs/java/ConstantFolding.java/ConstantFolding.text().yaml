format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantFolding.java", sha256: "4d915fe8c64b5617445c7169a7e591bb6852b08f8d9b49bf748a3e1b95ae228b", span: [17, 5, 21, 6]}
method: "ConstantFolding.text()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "19:91 store"}
- {from: 1, to: 2, why: "20:9 jump"}
reads:
- {point: 1, needs: v, at: "20:16"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
