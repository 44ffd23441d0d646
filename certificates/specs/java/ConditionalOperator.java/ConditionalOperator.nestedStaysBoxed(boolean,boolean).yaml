format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [73, 5, 76, 6]}
method: "ConditionalOperator.nestedStaysBoxed(boolean, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "75:17 true"}
- {from: 0, to: 2, why: "75:17 false"}
- {from: 1, to: 3, why: "75:22 true"}
- {from: 1, to: 4, why: "75:22 false"}
- {from: 3, to: 5, assigns: v, why: "75:32 store"}
- {from: 4, to: 6, assigns: v, why: "75:47 store"}
- {from: 5, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8}
- {from: 2, to: 8}
- {from: 8, to: 9, why: "75:17 true"}
- {from: 8, to: 10, why: "75:17 false"}
- {from: 9, to: 11}
- {from: 10, to: 11}
- {from: 11, to: 12, why: "75:9 jump"}
reads:
- {point: 9, needs: v, at: "75:66", witness: {variable: v, path: [0, 2, 8, 9]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
  7: v
  8: ""
  9: ""
  10: ""
  11: ""
  12: ""
tree: |-
  ; ConditionalOperator.nestedStaysBoxed(boolean, boolean)
  (routine
   (declare v)
   (if (if ? (if ? (assign v) (assign v))) (read v @75:66))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
