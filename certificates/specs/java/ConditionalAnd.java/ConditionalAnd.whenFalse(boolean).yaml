format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalAnd.java", sha256: "959b91436c7a5485a957e6744a40303afb073598a4e013a950546141b97002f8", span: [10, 5, 13, 6]}
method: "ConditionalAnd.whenFalse(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "12:16 true"}
- {from: 0, to: 2, why: "12:16 false"}
- {from: 1, to: 3, assigns: v, why: "12:22 store"}
- {from: 3, to: 4, why: "12:21 true"}
- {from: 3, to: 5, why: "12:21 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "12:9 jump"}
reads:
- {point: 6, needs: v, at: "12:39", witness: {variable: v, path: [0, 2, 6]}}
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
tree: |-
  ; ConditionalAnd.whenFalse(boolean)
  (routine
   (declare v)
   (if (and ? (assign v)) (do) (read v @12:39))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
