format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_local.cs", sha256: df47f8a4959e483201d44cbaaa4ac6efb662e782c954c9b9e2cf84776f13176a, span: [15, 9, 19, 10]}
method: "Fruja.Table2Local.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, assigns: j, why: "18:17 store"}
reads:
- {point: 0, needs: i, at: "18:21", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: j
tree: |-
  ; Fruja.Table2Local.Rule.Rejected()
  (routine (declare i) (declare j) (read i @18:21) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
