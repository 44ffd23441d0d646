format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalAnd.java", sha256: "959b91436c7a5485a957e6744a40303afb073598a4e013a950546141b97002f8", span: [5, 5, 8, 6]}
method: "ConditionalAnd.whenTrue(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:16 true"}
- {from: 0, to: 2, why: "7:16 false"}
- {from: 1, to: 3, assigns: v, why: "7:22 store"}
- {from: 3, to: 4, why: "7:21 true"}
- {from: 3, to: 5, why: "7:21 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7, why: "7:36 true"}
- {from: 4, to: 8, why: "7:36 false"}
- {from: 6, to: 9}
- {from: 8, to: 9}
- {from: 7, to: 10}
- {from: 9, to: 10}
- {from: 10, to: 11, why: "7:9 jump"}
reads:
- {point: 4, needs: v, at: "7:36"}
- {point: 7, needs: v, at: "7:44"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: ""
  7: v
  8: v
  9: ""
  10: ""
  11: ""
tree: |-
  ; ConditionalAnd.whenTrue(boolean)
  (routine
   (declare v)
   (if (and (and ? (assign v)) (read v @7:36)) (read v @7:44))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
