format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_abnormal_termination.cs", sha256: "8d3fdfc6c5d8688812bd9488065c5be4bf48a9056ed51e8868be1186952e85d2", span: [8, 9, 13, 10]}
method: "Fruja.ExampleAbnormalTermination.Rule.M(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i
edges:
- {from: 0, to: 1, why: "11:17 true"}
- {from: 0, to: 2, why: "11:17 false"}
- {from: 1, to: 3, assigns: i, why: "11:22 store"}
- {from: 3, to: 4}
- {from: 2, to: 4, why: "11:36 jump"}
reads:
- {point: 3, needs: i, at: "12:38"}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: ""
tree: |-
  ; Fruja.ExampleAbnormalTermination.Rule.M(bool)
  (routine (declare i) (if ? (assign i) (return)) (read i @12:38))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
