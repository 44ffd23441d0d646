format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: "06ed941da145fa86bcf2b84e0cbdd61d1927f3232472cecdc66506596633a5f4", span: [10, 5, 14, 6]}
method: "Casts.boxedLiteral()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "12:13 true"}
- {from: 0, to: 2, why: "12:13 false"}
- {from: 1, to: 3, assigns: v, why: "12:29 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "13:9 jump"}
reads:
- {point: 4, needs: v, at: "13:16", witness: {variable: v, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; Casts.boxedLiteral()
  (routine (declare v) (if ? (assign v)) (read v @13:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
