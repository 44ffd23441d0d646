format: 1
producer: daverify 0.1.0
source: {path: "specs/java/PatternScope.java", sha256: ebecee54f627ce40d13acd406a2d3d375b27d6b7012c2965f9f45d93d81afdc4, span: [41, 5, 50, 6]}
method: "PatternScope.hiddenAfterCancelledBreak(Object)"
rules: java
claim: exact
symbols: ""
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
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
