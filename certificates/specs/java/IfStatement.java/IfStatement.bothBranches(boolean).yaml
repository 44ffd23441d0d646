format: 1
producer: daverify 0.1.0
source: {path: "specs/java/IfStatement.java", sha256: "61f8e9a54ebecdc0f25509629556ffef4057b611bf9a698f156b2a671098fd59", span: [5, 5, 9, 6]}
method: "IfStatement.bothBranches(boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:13 true"}
- {from: 0, to: 2, why: "7:13 false"}
- {from: 1, to: 3, assigns: v, why: "7:16 store"}
- {from: 2, to: 4, assigns: v, why: "7:28 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, why: "8:9 jump"}
reads:
- {point: 5, needs: v, at: "8:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
