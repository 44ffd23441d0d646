format: 3
producer: daverify 0.3.0
source: {path: "specs/java/LabelledStatement.java", sha256: "36624d9783256844cf0e6dbf8d44ab982aa54478574f1f9fe98769ffaebb8fda", span: [24, 5, 32, 6]}
method: "LabelledStatement.twoLabels(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "27:20 true"}
- {from: 2, to: 4, why: "27:20 false"}
- {from: 4, to: 5, assigns: v, why: "28:13 store"}
- {from: 5, to: 6, why: "29:13 jump"}
- {from: 6, to: 7}
- {from: 3, to: 7, why: "27:23 jump"}
- {from: 7, to: 8, why: "31:9 jump"}
reads:
- {point: 7, needs: v, at: "31:16", witness: {variable: v, path: [0, 1, 2, 3, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
  7: ""
  8: ""
tree: |-
  ; LabelledStatement.twoLabels(boolean)
  (routine
   (declare v)
   (breakable 1
    (breakable 2
     (while - - true (do (while - - ? (break 1)) (assign v) (break 2)))))
   (read v @31:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
