format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TypeVariables.java", sha256: "482c20a7fc99e125dbaa9dc739295e6af022c8d522cf7c887ee9f0129c45b78c", span: [19, 5, 23, 6]}
method: "TypeVariables.hiddenClass()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "21:13 true"}
- {from: 0, to: 2, why: "21:13 false"}
- {from: 1, to: 3, assigns: v, why: "21:23 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "22:9 jump"}
reads:
- {point: 4, needs: v, at: "22:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; TypeVariables.hiddenClass()
  (routine (declare v) (if ? (assign v)) (read v @22:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
