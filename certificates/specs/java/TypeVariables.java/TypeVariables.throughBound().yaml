format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TypeVariables.java", sha256: "35d3d90c00e724e26c78a6ac550ff3443377412f7b4e660da91aaed79d80acb2", span: [13, 5, 17, 6]}
method: "TypeVariables.throughBound()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "15:19 store"}
- {from: 1, to: 2, why: "16:9 jump"}
reads:
- {point: 1, needs: v, at: "16:16"}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
