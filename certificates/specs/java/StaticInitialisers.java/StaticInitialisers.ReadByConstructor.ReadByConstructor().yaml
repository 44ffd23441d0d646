format: 2
producer: daverify 0.2.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "78974ae75e91f7565e3796ba757246efd573fe8055c9f047e4510e70437f58b8", span: [37, 9, 40, 10]}
method: "StaticInitialisers.ReadByConstructor.ReadByConstructor()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
tree: "(routine)"
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
