format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: e8c56455cccfaae2c017e23e3c44652a04c44fc836e5aabdeb93bb618569cff2, span: [14, 9, 14, 50]}
method: "EnumsAndRecords.Planet.Planet(int)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: order
finals: order
edges:
- {from: 0, to: 1, resets: order, why: "13:19 declare"}
- {from: 1, to: 2, assigns: order, why: "14:33 store"}
reads:
- {point: 2, needs: order, at: "14:49"}
stores:
- {point: 1, needs: order, at: "14:33"}
assigned:
  0: ""
  1: ""
  2: order
unassigned:
  0: order
  1: order
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
