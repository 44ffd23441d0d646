format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_constant_condition.cs", sha256: f5590e0cdade29e19d49df30cdf761545c4447feb24208adb104d93ac2413ff7, span: [8, 9, 13, 10]}
method: "Fruja.ExampleConstantCondition.Rule.M(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: i j
edges:
- {from: 0, to: 1, assigns: i, why: "11:28 store"}
reads:
- {point: 2, needs: i, at: "12:24"}
assigned:
  0: ""
  1: i
  2: "*"
tree: |-
  ; Fruja.ExampleConstantCondition.Rule.M(bool)
  (routine
   (declare i)
   (declare j)
   (if true (assign i) (do (read i @12:24) (assign j))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
