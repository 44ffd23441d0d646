format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: cad3858198ae328fee683e118e41cc9985eb8f448da297774b334f7f3245a46b, span: [16, 5, 20, 6]}
method: "Casts.boxedNegation()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "18:31 store"}
- {from: 1, to: 2, why: "19:9 jump"}
reads:
- {point: 1, needs: v, at: "19:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; Casts.boxedNegation()
  (routine (declare v) (if true (assign v)) (read v @19:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
