format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_block.cs", sha256: "48250a0a75c4d16c5e04a94dd5c22d72b6c51a2840530c9f6f47dfc3abaaf735", span: [15, 9, 19, 10]}
method: "Fruja.Table3Block.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i j
edges:
- {from: 0, to: 1, assigns: j, why: "18:19 store"}
- {from: 1, to: 2, assigns: i, why: "18:26 store"}
reads:
- {point: 0, needs: i, at: "18:23", witness: {variable: i, path: [0]}}
- {point: 1, needs: j, at: "18:30"}
assigned:
  0: ""
  1: j
  2: i j
tree: |-
  ; Fruja.Table3Block.Rule.Rejected()
  (routine
   (declare i)
   (declare j)
   (read i @18:23)
   (assign j)
   (read j @18:30)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
