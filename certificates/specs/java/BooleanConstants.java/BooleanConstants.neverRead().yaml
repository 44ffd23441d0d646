format: 3
producer: daverify 0.3.0
source: {path: "specs/java/BooleanConstants.java", sha256: "62bdadcc0563703a04daccbb27bf4a15b25476687f127a72a3ea05878205e774", span: [11, 5, 15, 6]}
method: "BooleanConstants.neverRead()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 2, why: "14:9 jump"}
reads:
- {point: 1, needs: v, at: "13:27"}
assigned:
  0: ""
  1: "*"
  2: ""
tree: |-
  ; BooleanConstants.neverRead()
  (routine (declare v) (if false (do (read v @13:27) (return))) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
