format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_while.cs", sha256: "38f80515bd094c1b0c387fe2c61dceee79c3903ac38bcb5a736179336b541380", span: [15, 9, 20, 10]}
method: "Fruja.Table3While.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "18:20 true"}
- {from: 1, to: 3, why: "18:20 false"}
- {from: 2, to: 4, assigns: i, why: "18:23 store"}
- {from: 4, to: 1, why: "18:13 repeat"}
- {from: 3, to: 5, assigns: i, why: "19:13 store"}
reads:
- {point: 3, needs: i, at: "19:17", witness: {variable: i, path: [0, 1, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: i
  5: i
tree: |-
  ; Fruja.Table3While.Rule.Rejected(bool)
  (routine (declare i) (while - - ? (assign i)) (read i @19:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
