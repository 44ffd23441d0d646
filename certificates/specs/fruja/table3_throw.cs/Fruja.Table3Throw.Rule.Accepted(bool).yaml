format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/table3_throw.cs", sha256: "4797e3b14df1853a18cdc7f5c887bad5ab9045c52b4ba5095527c11dc8cc4cc3", span: [10, 9, 15, 10]}
method: "Fruja.Table3Throw.Rule.Accepted(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "13:17 true"}
- {from: 0, to: 2, why: "13:17 false"}
- {from: 1, to: 3, assigns: i, why: "13:20 store"}
- {from: 3, to: 4, assigns: i, why: "14:13 store"}
reads:
- {point: 3, needs: i, at: "14:17"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
tree: |-
  ; Fruja.Table3Throw.Rule.Accepted(bool)
  (routine (declare i) (if ? (assign i) (throw)) (read i @14:17) (assign i))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
