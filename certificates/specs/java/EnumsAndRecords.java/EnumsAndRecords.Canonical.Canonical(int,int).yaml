format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: e8c56455cccfaae2c017e23e3c44652a04c44fc836e5aabdeb93bb618569cff2, span: [26, 9, 28, 10]}
method: "EnumsAndRecords.Canonical.Canonical(int, int)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f g
finals: f g
edges:
- {from: 0, to: 1, resets: f g, why: "25:26 declare"}
- {from: 1, to: 2, assigns: f, why: "27:17 store"}
reads:
- {point: 2, needs: f, at: "28:9"}
- {point: 2, needs: g, at: "28:9", witness: {variable: g, path: [0, 1, 2]}}
stores:
- {point: 1, needs: f, at: "27:17"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f g
  1: f g
  2: g
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
