format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [68, 5, 71, 6]}
method: "ConditionalOperator.nestedUnboxes(boolean, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "70:17 true"}
- {from: 0, to: 2, why: "70:17 false"}
- {from: 1, to: 3, why: "70:22 true"}
- {from: 1, to: 4, why: "70:22 false"}
- {from: 3, to: 5, assigns: v, why: "70:32 store"}
- {from: 4, to: 6, assigns: v, why: "70:47 store"}
- {from: 5, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "70:22 true"}
- {from: 7, to: 9, why: "70:22 false"}
- {from: 9, to: 10}
- {from: 2, to: 10}
- {from: 8, to: 11}
- {from: 10, to: 11}
- {from: 11, to: 12, why: "70:9 jump"}
reads:
- {point: 8, needs: v, at: "70:66"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
  7: v
  8: v
  9: v
  10: ""
  11: ""
  12: ""
tree: |-
  ; ConditionalOperator.nestedUnboxes(boolean, boolean)
  (routine
   (declare v)
   (if (conditional ? (if ? (assign v) (assign v)) false) (read v @70:66))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
