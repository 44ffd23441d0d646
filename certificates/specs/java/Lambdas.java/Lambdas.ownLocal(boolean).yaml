format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Lambdas.java", sha256: b9591fbc1bb6231d93a78518f3176fa1c7de7731bda33081e812fddcb9c060ab, span: [18, 5, 24, 6]}
method: "Lambdas.ownLocal(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "19:16 lambda"}
- {from: 1, to: 2, why: "21:17 true"}
- {from: 1, to: 3, why: "21:17 false"}
- {from: 2, to: 4, assigns: v, why: "21:20 store"}
- {from: 4, to: 5}
- {from: 3, to: 5}
- {from: 0, to: 6, why: "19:9 jump"}
reads:
- {point: 5, needs: v, at: "22:32", witness: {variable: v, path: [0, 1, 3, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
  6: ""
tree: |-
  ; Lambdas.ownLocal(boolean)
  (routine (lambda (declare v) (if ? (assign v)) (read v @22:32)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
