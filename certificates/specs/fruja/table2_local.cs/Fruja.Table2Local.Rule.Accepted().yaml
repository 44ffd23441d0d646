format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_local.cs", sha256: df47f8a4959e483201d44cbaaa4ac6efb662e782c954c9b9e2cf84776f13176a, span: [8, 9, 13, 10]}
method: "Fruja.Table2Local.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "11:13 store"}
- {from: 1, to: 2, assigns: j, why: "12:17 store"}
reads:
- {point: 1, needs: i, at: "12:21"}
assigned:
  0: ""
  1: i
  2: i j
tree: |-
  ; Fruja.Table2Local.Rule.Accepted()
  (routine (let i) (declare j) (read i @12:21) (assign j))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
