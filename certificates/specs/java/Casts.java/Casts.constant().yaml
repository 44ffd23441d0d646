format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: "06ed941da145fa86bcf2b84e0cbdd61d1927f3232472cecdc66506596633a5f4", span: [22, 5, 26, 6]}
method: "Casts.constant()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "24:31 store"}
- {from: 1, to: 2, why: "25:9 jump"}
reads:
- {point: 1, needs: v, at: "25:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; Casts.constant()
  (routine (declare v) (if true (assign v)) (read v @25:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
