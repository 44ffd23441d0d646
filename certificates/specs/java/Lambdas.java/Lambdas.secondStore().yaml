format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Lambdas.java", sha256: b9591fbc1bb6231d93a78518f3176fa1c7de7731bda33081e812fddcb9c060ab, span: [41, 5, 45, 6]}
method: "Lambdas.secondStore()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "42:19 declare"}
- {from: 1, to: 2, assigns: v, why: "43:9 store"}
- {from: 2, to: 3, why: "44:16 lambda"}
- {from: 3, to: 4, resets: v, why: "44:16 declare"}
- {from: 4, to: 5, assigns: v, why: "44:16 store"}
- {from: 5, to: 6, assigns: v, why: "44:22 store"}
- {from: 2, to: 7, why: "44:9 jump"}
reads: []
stores:
- {point: 1, needs: v, at: "43:9"}
- {point: 4, needs: v, at: "44:16"}
- {point: 5, needs: v, at: "44:22", witness: {variable: v, path: [0, 1, 2, 3, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: v
  3: v
  4: v
  5: v
  6: v
  7: v
unassigned:
  0: v
  1: v
  2: ""
  3: ""
  4: v
  5: ""
  6: ""
  7: ""
tree: |-
  ; Lambdas.secondStore()
  (routine
   (finals v)
   (let v @43:9)
   (lambda (let v @44:16) (assign v @44:22))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
