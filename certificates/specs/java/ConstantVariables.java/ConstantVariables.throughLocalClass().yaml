format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantVariables.java", sha256: "8846068845352abe92378675cbe4e75f9332ab11c687418efdce50a876e5a0c4", span: [45, 5, 56, 6]}
method: "ConstantVariables.throughLocalClass()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: letter
edges:
- {from: 0, to: 1, assigns: letter, why: "46:20 store"}
- {from: 1, to: 2, why: "47:9 lambda"}
- {from: 1, to: 3, why: "55:9 jump"}
reads:
- {point: 2, needs: letter, at: "48:38"}
assigned:
  0: ""
  1: letter
  2: letter
  3: letter
tree: |-
  ; ConstantVariables.throughLocalClass()
  (routine (let letter) (lambda (read letter @48:38)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
