format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [78, 5, 81, 6]}
method: "ConditionalOperator.nullArm(boolean, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "80:24 true"}
- {from: 0, to: 2, why: "80:24 false"}
- {from: 1, to: 3, assigns: v, why: "80:30 store"}
- {from: 3, to: 4, why: "80:29 true"}
- {from: 3, to: 5, why: "80:29 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "80:17 true"}
- {from: 7, to: 9, why: "80:17 false"}
- {from: 8, to: 10}
- {from: 9, to: 10}
- {from: 10, to: 11, why: "80:9 jump"}
reads:
- {point: 8, needs: v, at: "80:51", witness: {variable: v, path: [0, 2, 6, 7, 8]}}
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
  ; ConditionalOperator.nullArm(boolean, boolean)
  (routine
   (declare v)
   (if (if true (if ? (assign v))) (read v @80:51))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
