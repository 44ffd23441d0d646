format: 1
producer: daverify 0.1.0
source: {path: "specs/java/PatternScope.java", sha256: ebecee54f627ce40d13acd406a2d3d375b27d6b7012c2965f9f45d93d81afdc4, span: [32, 5, 39, 6]}
method: "PatternScope.visibleAfterBranchThatCompletes(Object)"
rules: java
claim: exact
symbols: ""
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
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
