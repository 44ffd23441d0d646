format: 3
producer: daverify 0.3.0
source: {path: "specs/java/LabelledStatement.java", sha256: "36624d9783256844cf0e6dbf8d44ab982aa54478574f1f9fe98769ffaebb8fda", span: [5, 5, 13, 6]}
method: "LabelledStatement.assignedBeforeBreak(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "8:13 store"}
- {from: 1, to: 2, why: "9:17 true"}
- {from: 1, to: 3, why: "9:17 false"}
- {from: 3, to: 4, assigns: v, why: "10:13 store"}
- {from: 4, to: 5}
- {from: 2, to: 5, why: "9:20 jump"}
- {from: 5, to: 6, why: "12:9 jump"}
reads:
- {point: 5, needs: v, at: "12:16"}
assigned:
  0: ""
  1: v
  2: v
  3: v
  4: v
  5: v
  6: v
tree: |-
  ; LabelledStatement.assignedBeforeBreak(boolean)
  (routine
   (let v)
   (breakable 1 (if ? (break 1)) (assign v))
   (read v @12:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
