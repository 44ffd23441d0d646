format: 1
producer: daverify 0.1.0
source: {path: "specs/java/PatternScope.java", sha256: ebecee54f627ce40d13acd406a2d3d375b27d6b7012c2965f9f45d93d81afdc4, span: [16, 5, 21, 6]}
method: "PatternScope.visibleWhenFalse(Object)"
rules: java
claim: exact
symbols: ""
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
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
