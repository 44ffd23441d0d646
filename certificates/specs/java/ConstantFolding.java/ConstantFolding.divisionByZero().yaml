format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConstantFolding.java", sha256: d7765e5fb2cf5ecdaeabd8bb33ee42e52ed06ca5e1f9cfea71a4023dc9252e41, span: [23, 5, 27, 6]}
method: "ConstantFolding.divisionByZero()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "25:13 true"}
- {from: 0, to: 2, why: "25:13 false"}
- {from: 1, to: 3, assigns: v, why: "25:32 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "26:9 jump"}
reads:
- {point: 4, needs: v, at: "26:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; ConstantFolding.divisionByZero()
  (routine (declare v) (if ? (assign v)) (read v @26:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
