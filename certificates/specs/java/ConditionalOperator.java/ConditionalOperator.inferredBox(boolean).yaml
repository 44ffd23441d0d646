format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOperator.java", sha256: e65dd30761c0f8d58c2b369b7ebc188ff9da12ab83a766d9b4986cfe06bfbb83, span: [62, 5, 66, 6]}
method: "ConditionalOperator.inferredBox(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: table v
edges:
- {from: 0, to: 1, assigns: table, why: "63:13 store"}
- {from: 1, to: 2, why: "65:17 true"}
- {from: 1, to: 3, why: "65:17 false"}
- {from: 2, to: 4, assigns: v, why: "65:27 store"}
- {from: 4, to: 5}
- {from: 3, to: 5}
- {from: 5, to: 6, why: "65:17 true"}
- {from: 5, to: 7, why: "65:17 false"}
- {from: 6, to: 8}
- {from: 7, to: 8}
- {from: 8, to: 9, why: "65:9 jump"}
reads:
- {point: 2, needs: table, at: "65:21"}
- {point: 6, needs: v, at: "65:45", witness: {variable: v, path: [0, 1, 3, 5, 6]}}
assigned:
  0: ""
  1: table
  2: table
  3: table
  4: table v
  5: table
  6: table
  7: table
  8: table
  9: table
tree: |-
  ; ConditionalOperator.inferredBox(boolean)
  (routine
   (let table)
   (declare v)
   (if (if ? (do (read table @65:21) (assign v))) (read v @65:45))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
