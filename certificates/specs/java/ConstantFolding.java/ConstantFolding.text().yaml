format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantFolding.java", sha256: d7765e5fb2cf5ecdaeabd8bb33ee42e52ed06ca5e1f9cfea71a4023dc9252e41, span: [17, 5, 21, 6]}
method: "ConstantFolding.text()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "19:91 store"}
- {from: 1, to: 2, why: "20:9 jump"}
reads:
- {point: 1, needs: v, at: "20:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; ConstantFolding.text()
  (routine (declare v) (if true (assign v)) (read v @20:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
