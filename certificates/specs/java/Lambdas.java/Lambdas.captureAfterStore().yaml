format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Lambdas.java", sha256: b9591fbc1bb6231d93a78518f3176fa1c7de7731bda33081e812fddcb9c060ab, span: [5, 5, 9, 6]}
method: "Lambdas.captureAfterStore()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "7:9 store"}
- {from: 1, to: 2, why: "8:16 lambda"}
- {from: 1, to: 3, why: "8:9 jump"}
reads:
- {point: 2, needs: v, at: "8:41"}
assigned:
  0: ""
  1: v
  2: v
  3: v
tree: |-
  ; Lambdas.captureAfterStore()
  (routine (let v) (lambda (read v @8:41)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
