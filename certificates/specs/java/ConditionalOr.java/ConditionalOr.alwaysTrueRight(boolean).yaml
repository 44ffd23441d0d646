format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalOr.java", sha256: fa53974ae6b73fbbd18677fd91e340f77a6c4fa3247931bbc1a66aa1447d05c0, span: [15, 5, 19, 6]}
method: "ConditionalOr.alwaysTrueRight(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "17:13 true"}
- {from: 0, to: 2, why: "17:13 false"}
- {from: 1, to: 3}
- {from: 2, to: 3}
- {from: 3, to: 4, assigns: v, why: "17:24 store"}
- {from: 4, to: 5, why: "18:9 jump"}
reads:
- {point: 4, needs: v, at: "18:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
tree: |-
  ; ConditionalOr.alwaysTrueRight(boolean)
  (routine (declare v) (if (or ? true) (assign v)) (read v @18:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
