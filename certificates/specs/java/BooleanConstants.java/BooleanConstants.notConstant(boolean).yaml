format: 3
producer: daverify 0.3.0
source: {path: "specs/java/BooleanConstants.java", sha256: "62bdadcc0563703a04daccbb27bf4a15b25476687f127a72a3ea05878205e774", span: [17, 5, 21, 6]}
method: "BooleanConstants.notConstant(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "19:13 true"}
- {from: 0, to: 2, why: "19:13 false"}
- {from: 1, to: 3, assigns: v, why: "19:23 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "20:9 jump"}
reads:
- {point: 4, needs: v, at: "20:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; BooleanConstants.notConstant(boolean)
  (routine (declare v) (if ? (assign v)) (read v @20:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
