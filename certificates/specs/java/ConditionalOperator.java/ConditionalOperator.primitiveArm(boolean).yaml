format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [22, 5, 25, 6]}
method: "ConditionalOperator.primitiveArm(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "24:17 true"}
- {from: 0, to: 2, why: "24:17 false"}
- {from: 1, to: 3, assigns: v, why: "24:27 store"}
- {from: 3, to: 4, why: "24:21 true"}
- {from: 3, to: 5, why: "24:21 false"}
- {from: 5, to: 6}
- {from: 2, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "24:9 jump"}
reads:
- {point: 4, needs: v, at: "24:45"}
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
  ; ConditionalOperator.primitiveArm(boolean)
  (routine
   (declare v)
   (if (conditional ? (assign v) false) (read v @24:45))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
