format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: "06ed941da145fa86bcf2b84e0cbdd61d1927f3232472cecdc66506596633a5f4", span: [16, 5, 20, 6]}
method: "Casts.boxedNegation()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "18:13 true"}
- {from: 0, to: 2, why: "18:13 false"}
- {from: 1, to: 3, assigns: v, why: "18:31 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "19:9 jump"}
reads:
- {point: 4, needs: v, at: "19:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; Casts.boxedNegation()
  (routine (declare v) (if ? (assign v)) (read v @19:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
