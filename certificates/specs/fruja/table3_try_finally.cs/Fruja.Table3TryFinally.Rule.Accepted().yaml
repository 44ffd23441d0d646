format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_try_finally.cs", sha256: c73846d976c3ea9b05798cf8e87009516c02605e4f3ad778b271320f338b57db, span: [8, 9, 14, 10]}
method: "Fruja.Table3TryFinally.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "12:19 store"}
- {from: 0, to: 2, why: "12:36 throw"}
- {from: 2, to: 3, assigns: j, why: "12:38 store"}
- {from: 1, to: 4, through: [2, 3], why: "12:36 finally"}
- {from: 4, to: 5, assigns: i, why: "13:13 store"}
reads:
- {point: 4, needs: i, at: "13:17"}
- {point: 4, needs: j, at: "13:21"}
assigned:
  0: ""
  1: i
  2: ""
  3: j
  4: i j
  5: i j
tree: |-
  ; Fruja.Table3TryFinally.Rule.Accepted()
  (routine
   (declare i)
   (declare j)
   (try-finally (assign i) (assign j))
   (read i @13:17)
   (read j @13:21)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
