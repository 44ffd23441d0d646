format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Assignments.java", sha256: c880220608aa4cfcf50bc4258e58ab90f96c171af06f070779efb85624bda920, span: [13, 5, 16, 6]}
method: "Assignments.compound()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "15:14 store"}
- {from: 1, to: 2, assigns: v, why: "15:9 store"}
reads:
- {point: 0, needs: v, at: "15:9", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: v
  2: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
