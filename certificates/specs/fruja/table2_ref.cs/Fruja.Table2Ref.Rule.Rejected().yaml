format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_ref.cs", sha256: f3618159e2b0dd2b025cec90393a6246e563fcac645f0e33583734a524dfaea8, span: [17, 9, 21, 10]}
method: "Fruja.Table2Ref.Rule.Rejected()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges: []
reads:
- {point: 0, needs: i, at: "20:19", witness: {variable: i, path: [0]}}
assigned:
  0: ""
tree: |-
  ; Fruja.Table2Ref.Rule.Rejected()
  (routine (declare i) (read i @20:19))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
