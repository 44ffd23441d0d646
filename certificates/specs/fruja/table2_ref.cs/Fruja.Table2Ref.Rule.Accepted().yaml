format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table2_ref.cs", sha256: f3618159e2b0dd2b025cec90393a6246e563fcac645f0e33583734a524dfaea8, span: [10, 9, 15, 10]}
method: "Fruja.Table2Ref.Rule.Accepted()"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, assigns: i, why: "13:13 store"}
reads:
- {point: 1, needs: i, at: "14:19"}
assigned:
  0: ""
  1: i
tree: |-
  ; Fruja.Table2Ref.Rule.Accepted()
  (routine (let i) (read i @14:19))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
