format: 3
producer: daverify 0.3.0
source: {path: "specs/java/LogicalComplement.java", sha256: a0b6103f8fbbd6223f934d7205db6103ec3b42205e094f679cfc21510b94e473, span: [11, 5, 15, 6]}
method: "LogicalComplement.swappedTwice(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "13:16 true"}
- {from: 0, to: 2, why: "13:16 false"}
- {from: 1, to: 3, assigns: v, why: "13:22 store"}
- {from: 3, to: 4, why: "13:21 true"}
- {from: 3, to: 5, why: "13:21 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7, why: "13:35 jump"}
- {from: 6, to: 7, why: "14:9 jump"}
reads:
- {point: 6, needs: v, at: "14:16", witness: {variable: v, path: [0, 2, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: ""
  7: ""
tree: |-
  ; LogicalComplement.swappedTwice(boolean)
  (routine
   (declare v)
   (if (not (not (and ? (assign v)))) (return))
   (read v @14:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
