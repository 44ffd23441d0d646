format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternScope.java", sha256: "0280cff8a04622409da7e519a26d1a2102592b5d9701cbbd86dea2e69c6c77cb", span: [59, 5, 64, 6]}
method: "PatternScope.visibleAfterLoopWithBreak(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "61:18 true"}
- {from: 1, to: 3, why: "61:18 false"}
- {from: 2, to: 4}
- {from: 3, to: 4, why: "61:44 jump"}
- {from: 4, to: 5, assigns: v, why: "62:17 store"}
- {from: 5, to: 6, why: "63:9 jump"}
reads:
- {point: 5, needs: v, at: "63:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
tree: |-
  ; PatternScope.visibleAfterLoopWithBreak(Object)
  (routine
   (declare v)
   (while 1 - ? (break 1))
   (if true (assign v))
   (read v @63:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
