format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InnerClasses.java", sha256: "4c191c3505ca3e0348570fb2992f641e7f3c735558af964a192a5433340cb0fc", span: [35, 5, 40, 6]}
method: "InnerClasses.privateFieldIsNotInherited()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: secret
edges:
- {from: 0, to: 1, why: "37:27 lambda"}
- {from: 0, to: 2, why: "37:9 jump"}
reads:
- {point: 1, needs: secret, at: "38:32", witness: {variable: secret, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; InnerClasses.privateFieldIsNotInherited()
  (routine (declare secret) (lambda (read secret @38:32)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
