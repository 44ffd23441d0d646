format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantVariables.java", sha256: "8846068845352abe92378675cbe4e75f9332ab11c687418efdce50a876e5a0c4", span: [15, 9, 19, 10]}
method: "ConstantVariables.Inherits.run()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "17:21 store"}
- {from: 1, to: 2, why: "18:13 jump"}
reads:
- {point: 1, needs: v, at: "18:20"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; ConstantVariables.Inherits.run()
  (routine (declare v) (if true (assign v)) (read v @18:20) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
