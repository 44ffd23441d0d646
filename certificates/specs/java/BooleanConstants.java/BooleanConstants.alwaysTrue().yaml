format: 3
producer: daverify 0.3.0
source: {path: "specs/java/BooleanConstants.java", sha256: "62bdadcc0563703a04daccbb27bf4a15b25476687f127a72a3ea05878205e774", span: [5, 5, 9, 6]}
method: "BooleanConstants.alwaysTrue()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "7:20 store"}
- {from: 1, to: 2, why: "8:9 jump"}
reads:
- {point: 1, needs: v, at: "8:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; BooleanConstants.alwaysTrue()
  (routine (declare v) (if true (assign v)) (read v @8:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
