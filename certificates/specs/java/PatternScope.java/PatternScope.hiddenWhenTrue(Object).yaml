format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternScope.java", sha256: "0280cff8a04622409da7e519a26d1a2102592b5d9701cbbd86dea2e69c6c77cb", span: [7, 5, 14, 6]}
method: "PatternScope.hiddenWhenTrue(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "9:13 true"}
- {from: 0, to: 2, why: "9:13 false"}
- {from: 1, to: 3, why: "10:17 true"}
- {from: 1, to: 4, why: "10:17 false"}
- {from: 3, to: 5, assigns: v, why: "10:21 store"}
- {from: 5, to: 6}
- {from: 4, to: 6}
- {from: 6, to: 7, why: "11:13 jump"}
- {from: 2, to: 7, why: "13:9 jump"}
reads:
- {point: 6, needs: v, at: "11:20", witness: {variable: v, path: [0, 1, 4, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: ""
  7: ""
tree: |-
  ; PatternScope.hiddenWhenTrue(Object)
  (routine
   (declare v)
   (if ? (do (if ? (assign v)) (read v @11:20) (return)))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
