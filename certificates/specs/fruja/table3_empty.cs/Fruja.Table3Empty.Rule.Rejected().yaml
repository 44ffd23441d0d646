format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_empty.cs", sha256: "7216fe366c02a36bf89fe0aae84fe6fd819b2c454b4540ad2a2d398a62c0cfa7", span: [16, 9, 21, 10]}
method: "Fruja.Table3Empty.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "20:13 store"}
reads:
- {point: 0, needs: i, at: "20:17", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table3Empty.Rule.Rejected()
  (routine (declare i) (read i @20:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
