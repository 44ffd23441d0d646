format: 3
producer: daverify 0.3.0
source: {path: "specs/java/LabelledStatement.java", sha256: "36624d9783256844cf0e6dbf8d44ab982aa54478574f1f9fe98769ffaebb8fda", span: [15, 5, 22, 6]}
method: "LabelledStatement.breakFirst(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "18:17 true"}
- {from: 0, to: 2, why: "18:17 false"}
- {from: 2, to: 3, assigns: v, why: "19:13 store"}
- {from: 3, to: 4}
- {from: 1, to: 4, why: "18:20 jump"}
- {from: 4, to: 5, why: "21:9 jump"}
reads:
- {point: 4, needs: v, at: "21:16", witness: {variable: v, path: [0, 1, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; LabelledStatement.breakFirst(boolean)
  (routine
   (declare v)
   (breakable 1 (if ? (break 1)) (assign v))
   (read v @21:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
