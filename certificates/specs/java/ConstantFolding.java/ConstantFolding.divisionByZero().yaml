format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConstantFolding.java", sha256: "4d915fe8c64b5617445c7169a7e591bb6852b08f8d9b49bf748a3e1b95ae228b", span: [23, 5, 27, 6]}
method: "ConstantFolding.divisionByZero()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "25:13 true"}
- {from: 0, to: 2, why: "25:13 false"}
- {from: 1, to: 3, assigns: v, why: "25:32 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "26:9 jump"}
reads:
- {point: 4, needs: v, at: "26:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
