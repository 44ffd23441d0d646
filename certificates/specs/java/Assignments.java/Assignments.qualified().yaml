format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Assignments.java", sha256: c880220608aa4cfcf50bc4258e58ab90f96c171af06f070779efb85624bda920, span: [28, 5, 31, 6]}
method: "Assignments.qualified()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges: []
reads:
- {point: 0, needs: v, at: "30:9", witness: {variable: v, path: [0]}}
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
