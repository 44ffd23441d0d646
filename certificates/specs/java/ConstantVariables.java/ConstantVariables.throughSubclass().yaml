format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantVariables.java", sha256: "8846068845352abe92378675cbe4e75f9332ab11c687418efdce50a876e5a0c4", span: [27, 5, 31, 6]}
method: "ConstantVariables.throughSubclass()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "29:44 store"}
- {from: 1, to: 2, why: "30:9 jump"}
reads:
- {point: 1, needs: v, at: "30:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; ConstantVariables.throughSubclass()
  (routine (declare v) (if true (assign v)) (read v @30:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
