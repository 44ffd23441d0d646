format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Assignments.java", sha256: c880220608aa4cfcf50bc4258e58ab90f96c171af06f070779efb85624bda920, span: [18, 5, 21, 6]}
method: "Assignments.increment()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "20:11 store"}
reads:
- {point: 0, needs: v, at: "20:11", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
