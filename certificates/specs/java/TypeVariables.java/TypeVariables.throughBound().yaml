format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TypeVariables.java", sha256: "482c20a7fc99e125dbaa9dc739295e6af022c8d522cf7c887ee9f0129c45b78c", span: [13, 5, 17, 6]}
method: "TypeVariables.throughBound()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "15:19 store"}
- {from: 1, to: 2, why: "16:9 jump"}
reads:
- {point: 1, needs: v, at: "16:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; TypeVariables.throughBound()
  (routine (declare v) (if true (assign v)) (read v @16:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
