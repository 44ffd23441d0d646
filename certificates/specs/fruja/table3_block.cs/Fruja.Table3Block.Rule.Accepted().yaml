format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_block.cs", sha256: "48250a0a75c4d16c5e04a94dd5c22d72b6c51a2840530c9f6f47dfc3abaaf735", span: [8, 9, 13, 10]}
method: "Fruja.Table3Block.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: j, why: "11:19 store"}
- {from: 1, to: 2, assigns: i, why: "11:26 store"}
- {from: 2, to: 3, assigns: i, why: "12:13 store"}
reads:
- {point: 1, needs: j, at: "11:30"}
- {point: 2, needs: i, at: "12:17"}
assigned:
  0: ""
  1: j
  2: i j
  3: i j
tree: |-
  ; Fruja.Table3Block.Rule.Accepted()
  (routine
   (declare i)
   (let j)
   (read j @11:30)
   (assign i)
   (read i @12:17)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
