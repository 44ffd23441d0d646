format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TypeVariables.java", sha256: "35d3d90c00e724e26c78a6ac550ff3443377412f7b4e660da91aaed79d80acb2", span: [19, 5, 23, 6]}
method: "TypeVariables.hiddenClass()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "21:13 true"}
- {from: 0, to: 2, why: "21:13 false"}
- {from: 1, to: 3, assigns: v, why: "21:23 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "22:9 jump"}
reads:
- {point: 4, needs: v, at: "22:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
