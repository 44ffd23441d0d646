format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Casts.java", sha256: "06ed941da145fa86bcf2b84e0cbdd61d1927f3232472cecdc66506596633a5f4", span: [5, 5, 8, 6]}
method: "Casts.throughCast(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "7:36 true"}
- {from: 0, to: 2, why: "7:36 false"}
- {from: 1, to: 3, assigns: v, why: "7:42 store"}
- {from: 3, to: 4, why: "7:41 true"}
- {from: 3, to: 5, why: "7:41 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "7:16 true"}
- {from: 7, to: 9, why: "7:16 false"}
- {from: 8, to: 10}
- {from: 9, to: 10}
- {from: 10, to: 11, why: "7:9 jump"}
reads:
- {point: 8, needs: v, at: "7:56", witness: {variable: v, path: [0, 2, 6, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: ""
  7: ""
  8: ""
  9: ""
  10: ""
  11: ""
tree: |-
  ; Casts.throughCast(boolean)
  (routine (declare v) (if (if ? (assign v)) (read v @7:56)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
