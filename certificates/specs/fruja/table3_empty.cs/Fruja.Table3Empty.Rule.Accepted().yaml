format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_empty.cs", sha256: "7216fe366c02a36bf89fe0aae84fe6fd819b2c454b4540ad2a2d398a62c0cfa7", span: [8, 9, 14, 10]}
method: "Fruja.Table3Empty.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "11:13 store"}
- {from: 1, to: 2, assigns: i, why: "13:13 store"}
reads:
- {point: 1, needs: i, at: "13:17"}
assigned:
  0: ""
  1: i
  2: i
tree: |-
  ; Fruja.Table3Empty.Rule.Accepted()
  (routine (let i) (read i @13:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
