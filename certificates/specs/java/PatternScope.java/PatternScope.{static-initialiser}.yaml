format: 1
producer: daverify 0.1.0
source: {path: "specs/java/PatternScope.java", sha256: ebecee54f627ce40d13acd406a2d3d375b27d6b7012c2965f9f45d93d81afdc4, span: [5, 5, 5, 36]}
method: "PatternScope.<static initialiser>"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
