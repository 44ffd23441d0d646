format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternScope.java", sha256: "0280cff8a04622409da7e519a26d1a2102592b5d9701cbbd86dea2e69c6c77cb", span: [41, 5, 50, 6]}
method: "PatternScope.hiddenAfterCancelledBreak(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "43:15 true"}
- {from: 0, to: 2, why: "43:15 false"}
- {from: 2, to: 3}
- {from: 3, to: 4, why: "45:40 throw"}
- {from: 1, to: 5, why: "48:13 true"}
- {from: 1, to: 6, why: "48:13 false"}
- {from: 5, to: 7, assigns: v, why: "48:17 store"}
- {from: 7, to: 8}
- {from: 6, to: 8}
- {from: 4, to: 9, why: "45:42 jump"}
- {from: 8, to: 9, why: "49:9 jump"}
reads:
- {point: 8, needs: v, at: "49:16", witness: {variable: v, path: [0, 1, 6, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: ""
  7: v
  8: ""
  9: ""
tree: |-
  ; PatternScope.hiddenAfterCancelledBreak(Object)
  (routine
   (declare v)
   (if ? (while 1 - true (try-finally (break 1) (return))))
   (if ? (assign v))
   (read v @49:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
