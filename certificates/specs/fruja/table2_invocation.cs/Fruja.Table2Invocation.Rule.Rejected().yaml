format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_invocation.cs", sha256: "12a0d0e26e0930823dafda945f8457a7eb99a3ac3a9de05753a700fdf09cc195", span: [18, 9, 23, 10]}
method: "Fruja.Table2Invocation.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "22:18 store"}
- {from: 1, to: 2, assigns: j, why: "22:29 store"}
reads:
- {point: 0, needs: i, at: "22:15", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: i
  2: i j
tree: |-
  ; Fruja.Table2Invocation.Rule.Rejected()
  (routine (declare i) (declare j) (read i @22:15) (assign i) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
