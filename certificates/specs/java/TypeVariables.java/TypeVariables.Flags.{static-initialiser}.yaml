format: 1
producer: daverify 0.1.0
source: {path: "specs/java/TypeVariables.java", sha256: "35d3d90c00e724e26c78a6ac550ff3443377412f7b4e660da91aaed79d80acb2", span: [6, 9, 6, 40]}
method: "TypeVariables.Flags.<static initialiser>"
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
