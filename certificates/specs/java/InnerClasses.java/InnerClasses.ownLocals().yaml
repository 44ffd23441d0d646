format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [70, 5, 78, 6]}
method: "InnerClasses.ownLocals()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "71:13 store"}
- {from: 1, to: 2, why: "72:9 jump"}
reads: []
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; InnerClasses.ownLocals()
  (routine (let v) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
