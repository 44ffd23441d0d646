format: 3
producer: daverify 0.3.0
source: {path: "specs/java/LogicalComplement.java", sha256: a0b6103f8fbbd6223f934d7205db6103ec3b42205e094f679cfc21510b94e473, span: [5, 5, 9, 6]}
method: "LogicalComplement.swapped(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:15 true"}
- {from: 0, to: 2, why: "7:15 false"}
- {from: 1, to: 3, assigns: v, why: "7:21 store"}
- {from: 3, to: 4, why: "7:20 true"}
- {from: 3, to: 5, why: "7:20 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 6, to: 7, why: "7:34 jump"}
- {from: 4, to: 7, why: "8:9 jump"}
reads:
- {point: 4, needs: v, at: "8:16"}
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
  ; LogicalComplement.swapped(boolean)
  (routine
   (declare v)
   (if (not (and ? (assign v))) (return))
   (read v @8:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
