format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_compound_assignment.cs", sha256: "02f5a464d867db3fb47628bc09b59f4fbd5aa5f2552593a36c26ccec18a062c4", span: [16, 9, 20, 10]}
method: "Fruja.Table2CompoundAssignment.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges: []
reads:
- {point: 0, needs: i, at: "19:13", witness: {variable: i, path: [0]}}
assigned:
  0: ""
tree: |-
  ; Fruja.Table2CompoundAssignment.Rule.Rejected()
  (routine (declare i) (read i @19:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
