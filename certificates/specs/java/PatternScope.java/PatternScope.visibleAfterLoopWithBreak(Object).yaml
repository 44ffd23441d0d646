format: 1
producer: daverify 0.1.0
source: {path: "specs/java/PatternScope.java", sha256: ebecee54f627ce40d13acd406a2d3d375b27d6b7012c2965f9f45d93d81afdc4, span: [59, 5, 64, 6]}
method: "PatternScope.visibleAfterLoopWithBreak(Object)"
rules: java
claim: exact
symbols: ""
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
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
