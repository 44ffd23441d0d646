format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [73, 13, 76, 14]}
method: "InnerClasses$8.get()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "75:17 jump"}
reads:
- {point: 0, needs: v, at: "75:24", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; InnerClasses$8.get()
  (routine (declare v) (read v @75:24) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
