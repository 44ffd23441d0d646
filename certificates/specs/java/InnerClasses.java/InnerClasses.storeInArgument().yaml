format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [10, 5, 15, 6]}
method: "InnerClasses.storeInArgument()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "12:48 store"}
- {from: 1, to: 2, why: "12:55 lambda"}
- {from: 1, to: 3, why: "12:9 jump"}
reads:
- {point: 2, needs: v, at: "13:24"}
assigned:
  0: ""
  1: v
  2: v
  3: v
tree: |-
  ; InnerClasses.storeInArgument()
  (routine (let v) (lambda (read v @13:24)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
