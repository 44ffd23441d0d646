format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_try_finally.cs", sha256: c73846d976c3ea9b05798cf8e87009516c02605e4f3ad778b271320f338b57db, span: [16, 9, 20, 10]}
method: "Fruja.Table3TryFinally.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "19:19 store"}
- {from: 0, to: 2, why: "19:36 throw"}
- {from: 2, to: 3, assigns: i, why: "19:38 store"}
- {from: 1, to: 4, through: [2, 3], why: "19:36 finally"}
reads:
- {point: 2, needs: i, at: "19:42", witness: {variable: i, path: [0, 2]}}
assigned:
  0: ""
  1: i
  2: ""
  3: i
  4: i
tree: |-
  ; Fruja.Table3TryFinally.Rule.Rejected()
  (routine
   (declare i)
   (try-finally (assign i) (do (read i @19:42) (assign i))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
