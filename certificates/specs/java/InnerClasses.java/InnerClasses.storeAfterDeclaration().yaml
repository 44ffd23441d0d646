format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [17, 5, 26, 6]}
method: "InnerClasses.storeAfterDeclaration()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "19:9 lambda"}
- {from: 0, to: 2, assigns: v, why: "24:9 store"}
- {from: 2, to: 3, why: "25:9 jump"}
reads:
- {point: 1, needs: v, at: "21:36", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: v
  3: v
tree: |-
  ; InnerClasses.storeAfterDeclaration()
  (routine (declare v) (lambda (read v @21:36)) (assign v) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
