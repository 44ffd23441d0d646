format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Lambdas.java", sha256: b9591fbc1bb6231d93a78518f3176fa1c7de7731bda33081e812fddcb9c060ab, span: [26, 5, 31, 6]}
method: "Lambdas.underFalse(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "28:16 lambda"}
- {from: 1, to: 2, why: "29:17 true"}
- {from: 1, to: 3, why: "29:17 false"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 0, to: 5, why: "28:9 jump"}
reads:
- {point: 1, needs: v, at: "29:48", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
tree: |-
  ; Lambdas.underFalse(boolean)
  (routine (declare v) (lambda (read v @29:48)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
