format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_throw.cs", sha256: "4797e3b14df1853a18cdc7f5c887bad5ab9045c52b4ba5095527c11dc8cc4cc3", span: [17, 9, 21, 10]}
method: "Fruja.Table3Throw.Rule.Rejected(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges: []
reads:
- {point: 0, needs: i, at: "20:27", witness: {variable: i, path: [0]}}
assigned:
  0: ""
tree: |-
  ; Fruja.Table3Throw.Rule.Rejected(bool)
  (routine (declare i) (read i @20:27) (throw))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
