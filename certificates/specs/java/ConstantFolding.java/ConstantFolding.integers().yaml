format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantFolding.java", sha256: "4d915fe8c64b5617445c7169a7e591bb6852b08f8d9b49bf748a3e1b95ae228b", span: [5, 5, 9, 6]}
method: "ConstantFolding.integers()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "7:112 store"}
- {from: 1, to: 2, why: "8:9 jump"}
reads:
- {point: 1, needs: v, at: "8:16"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
