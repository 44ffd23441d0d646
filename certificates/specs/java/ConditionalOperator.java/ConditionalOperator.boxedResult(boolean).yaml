format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [27, 5, 30, 6]}
method: "ConditionalOperator.boxedResult(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "29:17 true"}
- {from: 0, to: 2, why: "29:17 false"}
- {from: 1, to: 3, assigns: v, why: "29:27 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "29:17 true"}
- {from: 4, to: 6, why: "29:17 false"}
- {from: 5, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "29:9 jump"}
reads:
- {point: 5, needs: v, at: "29:45", witness: {variable: v, path: [0, 2, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
  6: ""
  7: ""
  8: ""
tree: |-
  ; ConditionalOperator.boxedResult(boolean)
  (routine (declare v) (if (if ? (assign v)) (read v @29:45)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
