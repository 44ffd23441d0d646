format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOr.java", sha256: fa53974ae6b73fbbd18677fd91e340f77a6c4fa3247931bbc1a66aa1447d05c0, span: [5, 5, 8, 6]}
method: "ConditionalOr.whenFalse(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:16 true"}
- {from: 0, to: 2, why: "7:16 false"}
- {from: 2, to: 3, assigns: v, why: "7:22 store"}
- {from: 3, to: 4, why: "7:21 true"}
- {from: 3, to: 5, why: "7:21 false"}
- {from: 1, to: 6}
- {from: 4, to: 6}
- {from: 6, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 8, why: "7:9 jump"}
reads:
- {point: 5, needs: v, at: "7:39"}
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
  ; ConditionalOr.whenFalse(boolean)
  (routine (declare v) (if (or ? (assign v)) (do) (read v @7:39)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
