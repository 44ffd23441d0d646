format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_compound_assignment.cs", sha256: "02f5a464d867db3fb47628bc09b59f4fbd5aa5f2552593a36c26ccec18a062c4", span: [8, 9, 14, 10]}
method: "Fruja.Table2CompoundAssignment.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: j, why: "11:17 store"}
- {from: 1, to: 2, assigns: i, why: "12:19 store"}
reads:
- {point: 1, needs: j, at: "12:13"}
- {point: 2, needs: i, at: "13:13"}
- {point: 2, needs: j, at: "13:18"}
assigned:
  0: ""
  1: j
  2: i j
tree: |-
  ; Fruja.Table2CompoundAssignment.Rule.Accepted()
  (routine
   (declare i)
   (let j)
   (read j @12:13)
   (assign i)
   (read i @13:13)
   (read j @13:18))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
