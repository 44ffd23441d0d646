format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [10, 5, 14, 6]}
method: "ConditionalOperator.bothArmsAssign(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v r
edges:
- {from: 0, to: 1, why: "12:17 true"}
- {from: 0, to: 2, why: "12:17 false"}
- {from: 1, to: 3, assigns: v, why: "12:22 store"}
- {from: 2, to: 4, assigns: v, why: "12:32 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, assigns: r, why: "12:13 store"}
- {from: 6, to: 7, why: "13:9 jump"}
reads:
- {point: 6, needs: v, at: "13:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: v r
  7: v r
tree: |-
  ; ConditionalOperator.bothArmsAssign(boolean)
  (routine
   (declare v)
   (declare r)
   (if ? (assign v) (assign v))
   (assign r)
   (read v @13:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
