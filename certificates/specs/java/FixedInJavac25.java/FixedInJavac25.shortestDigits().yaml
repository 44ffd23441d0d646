format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FixedInJavac25.java", sha256: de666b726cd4d8a7ab59d169c34d6c8141a1682e7ca2ed8454459fcd13140ee1, span: [20, 5, 24, 6]}
method: "FixedInJavac25.shortestDigits()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "22:44 store"}
- {from: 1, to: 2, why: "23:9 jump"}
reads:
- {point: 1, needs: v, at: "23:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; FixedInJavac25.shortestDigits()
  (routine (declare v) (if true (assign v)) (read v @23:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
