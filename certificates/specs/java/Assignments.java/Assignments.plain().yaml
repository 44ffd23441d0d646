format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Assignments.java", sha256: c880220608aa4cfcf50bc4258e58ab90f96c171af06f070779efb85624bda920, span: [7, 5, 11, 6]}
method: "Assignments.plain()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "9:10 store"}
- {from: 1, to: 2, assigns: v, why: "10:16 store"}
- {from: 2, to: 3, why: "10:9 jump"}
reads:
- {point: 1, needs: v, at: "10:16"}
assigned:
  0: ""
  1: v
  2: v
  3: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
