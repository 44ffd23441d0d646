format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [16, 5, 20, 6]}
method: "ConditionalOperator.oneArmAssigns(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v r
edges:
- {from: 0, to: 1, why: "18:17 true"}
- {from: 0, to: 2, why: "18:17 false"}
- {from: 1, to: 3, assigns: v, why: "18:22 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, assigns: r, why: "18:13 store"}
- {from: 5, to: 6, why: "19:9 jump"}
reads:
- {point: 5, needs: v, at: "19:16", witness: {variable: v, path: [0, 2, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: r
  6: r
tree: |-
  ; ConditionalOperator.oneArmAssigns(boolean)
  (routine
   (declare v)
   (declare r)
   (if ? (assign v))
   (assign r)
   (read v @19:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
