format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantVariables.java", sha256: "8846068845352abe92378675cbe4e75f9332ab11c687418efdce50a876e5a0c4", span: [49, 13, 53, 14]}
method: "ConstantVariables$Local.run()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "51:34 store"}
- {from: 1, to: 2, why: "52:17 jump"}
reads:
- {point: 1, needs: v, at: "52:24"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; ConstantVariables$Local.run()
  (routine (declare v) (if true (assign v)) (read v @52:24) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
