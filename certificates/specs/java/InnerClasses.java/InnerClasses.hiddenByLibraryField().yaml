format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [42, 5, 47, 6]}
method: "InnerClasses.hiddenByLibraryField()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: count
edges:
- {from: 0, to: 1, why: "44:9 jump"}
reads: []
assigned:
  0: ""
  1: ""
tree: |-
  ; InnerClasses.hiddenByLibraryField()
  (routine (declare count) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
