format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantVariables.java", sha256: "8846068845352abe92378675cbe4e75f9332ab11c687418efdce50a876e5a0c4", span: [33, 5, 37, 6]}
method: "ConstantVariables.throughInstance(Inherits)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "35:13 true"}
- {from: 0, to: 2, why: "35:13 false"}
- {from: 1, to: 3, assigns: v, why: "35:26 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "36:9 jump"}
reads:
- {point: 4, needs: v, at: "36:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; ConstantVariables.throughInstance(Inherits)
  (routine (declare v) (if ? (assign v)) (read v @36:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
