format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_assignment.cs", sha256: "6d332cd2830022588fd6afa3ed193744f2161f22b3e17362be4193fc6f4a9f67", span: [8, 9, 14, 10]}
method: "Fruja.Table2Assignment.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "12:17 store"}
- {from: 1, to: 2, assigns: j, why: "12:13 store"}
- {from: 2, to: 3, assigns: i, why: "13:13 store"}
reads:
- {point: 2, needs: i, at: "13:17"}
- {point: 2, needs: j, at: "13:21"}
assigned:
  0: ""
  1: i
  2: i j
  3: i j
tree: |-
  ; Fruja.Table2Assignment.Rule.Accepted()
  (routine
   (declare i)
   (declare j)
   (assign i)
   (assign j)
   (read i @13:17)
   (read j @13:21)
   (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
