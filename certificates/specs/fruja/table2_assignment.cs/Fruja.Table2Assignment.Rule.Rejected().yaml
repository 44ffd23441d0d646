format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_assignment.cs", sha256: "6d332cd2830022588fd6afa3ed193744f2161f22b3e17362be4193fc6f4a9f67", span: [16, 9, 20, 10]}
method: "Fruja.Table2Assignment.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "19:13 store"}
reads:
- {point: 0, needs: i, at: "19:17", witness: {variable: i, path: [0]}}
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table2Assignment.Rule.Rejected()
  (routine (declare i) (read i @19:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
