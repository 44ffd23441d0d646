format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternScope.java", sha256: "0280cff8a04622409da7e519a26d1a2102592b5d9701cbbd86dea2e69c6c77cb", span: [16, 5, 21, 6]}
method: "PatternScope.visibleWhenFalse(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "18:13 true"}
- {from: 0, to: 2, why: "18:13 false"}
- {from: 2, to: 3, assigns: v, why: "19:17 store"}
- {from: 1, to: 4, why: "18:38 jump"}
- {from: 3, to: 4, why: "20:9 jump"}
reads:
- {point: 3, needs: v, at: "20:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
tree: |-
  ; PatternScope.visibleWhenFalse(Object)
  (routine
   (declare v)
   (if ? (return))
   (if true (assign v))
   (read v @20:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
