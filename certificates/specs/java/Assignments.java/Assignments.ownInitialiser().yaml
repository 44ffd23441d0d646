format: 1
producer: daverify 0.1.0
source: {path: "specs/java/Assignments.java", sha256: c880220608aa4cfcf50bc4258e58ab90f96c171af06f070779efb85624bda920, span: [33, 5, 37, 6]}
method: "Assignments.ownInitialiser()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v w
edges:
- {from: 0, to: 1, assigns: v, why: "34:18 store"}
- {from: 1, to: 2, assigns: v, why: "34:13 store"}
- {from: 2, to: 3, assigns: w, why: "35:13 store"}
- {from: 3, to: 4, why: "36:9 jump"}
reads:
- {point: 1, needs: v, at: "34:27"}
- {point: 2, needs: w, at: "35:17", witness: {variable: w, path: [0, 1, 2]}}
- {point: 3, needs: w, at: "36:16"}
assigned:
  0: ""
  1: v
  2: v
  3: v w
  4: v w
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
