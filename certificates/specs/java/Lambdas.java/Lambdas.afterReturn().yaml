format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Lambdas.java", sha256: b9591fbc1bb6231d93a78518f3176fa1c7de7731bda33081e812fddcb9c060ab, span: [33, 5, 39, 6]}
method: "Lambdas.afterReturn()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "35:16 lambda"}
- {from: 1, to: 2, why: "36:23 jump"}
- {from: 0, to: 3, why: "35:9 jump"}
reads:
- {point: 1, needs: v, at: "37:32", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
tree: |-
  ; Lambdas.afterReturn()
  (routine (declare v) (lambda (read v @37:32) (if true (return))) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
