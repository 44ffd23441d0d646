format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantFolding.java", sha256: d7765e5fb2cf5ecdaeabd8bb33ee42e52ed06ca5e1f9cfea71a4023dc9252e41, span: [11, 5, 15, 6]}
method: "ConstantFolding.floating()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "13:96 store"}
- {from: 1, to: 2, why: "14:9 jump"}
reads:
- {point: 1, needs: v, at: "14:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; ConstantFolding.floating()
  (routine (declare v) (if true (assign v)) (read v @14:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
