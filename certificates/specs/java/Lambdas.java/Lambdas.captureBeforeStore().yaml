format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Lambdas.java", sha256: b9591fbc1bb6231d93a78518f3176fa1c7de7731bda33081e812fddcb9c060ab, span: [11, 5, 16, 6]}
method: "Lambdas.captureBeforeStore()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v inner
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "12:19 declare"}
- {from: 1, to: 2, why: "13:26 lambda"}
- {from: 2, to: 3, why: "13:44 lambda"}
- {from: 1, to: 4, assigns: inner, why: "13:18 store"}
- {from: 4, to: 5, assigns: v, why: "14:9 store"}
- {from: 5, to: 6, why: "15:9 jump"}
reads:
- {point: 2, needs: v, at: "13:69", witness: {variable: v, path: [0, 1, 2]}}
- {point: 5, needs: inner, at: "15:16"}
stores:
- {point: 4, needs: v, at: "14:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: inner
  5: v inner
  6: v inner
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: v
  5: ""
  6: ""
tree: |-
  ; Lambdas.captureBeforeStore()
  (routine
   (finals v)
   (declare v)
   (declare inner)
   (lambda (read v @13:69))
   (assign inner)
   (assign v @14:9)
   (read inner @15:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
