format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternScope.java", sha256: "0280cff8a04622409da7e519a26d1a2102592b5d9701cbbd86dea2e69c6c77cb", span: [32, 5, 39, 6]}
method: "PatternScope.visibleAfterBranchThatCompletes(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "34:15 true"}
- {from: 0, to: 2, why: "34:15 false"}
- {from: 1, to: 3, assigns: v, why: "37:17 store"}
- {from: 2, to: 4, why: "35:23 jump"}
- {from: 3, to: 4, why: "38:9 jump"}
reads:
- {point: 3, needs: v, at: "38:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
tree: |-
  ; PatternScope.visibleAfterBranchThatCompletes(Object)
  (routine
   (declare v)
   (if ? (if true (return)))
   (if true (assign v))
   (read v @38:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
