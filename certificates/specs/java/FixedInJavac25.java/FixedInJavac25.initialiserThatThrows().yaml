format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FixedInJavac25.java", sha256: de666b726cd4d8a7ab59d169c34d6c8141a1682e7ca2ed8454459fcd13140ee1, span: [12, 5, 18, 6]}
method: "FixedInJavac25.initialiserThatThrows()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "17:9 jump"}
reads:
- {point: 0, needs: v, at: "17:16", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; FixedInJavac25.initialiserThatThrows()
  (routine (declare v) (read v @17:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
