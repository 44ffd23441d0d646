format: 3
producer: daverify 0.3.0
source: {path: "specs/java/PatternScope.java", sha256: "0280cff8a04622409da7e519a26d1a2102592b5d9701cbbd86dea2e69c6c77cb", span: [23, 5, 30, 6]}
method: "PatternScope.hiddenAfterAbruptBranch(Object)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "25:15 true"}
- {from: 0, to: 2, why: "25:15 false"}
- {from: 2, to: 3}
- {from: 1, to: 4, why: "28:13 true"}
- {from: 1, to: 5, why: "28:13 false"}
- {from: 4, to: 6, assigns: v, why: "28:17 store"}
- {from: 6, to: 7}
- {from: 5, to: 7}
- {from: 3, to: 8, why: "26:18 jump"}
- {from: 7, to: 8, why: "29:9 jump"}
reads:
- {point: 7, needs: v, at: "29:16", witness: {variable: v, path: [0, 1, 5, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: ""
  8: ""
tree: |-
  ; PatternScope.hiddenAfterAbruptBranch(Object)
  (routine
   (declare v)
   (if ? (do-while - - true (return)))
   (if ? (assign v))
   (read v @29:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
