format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: e8c56455cccfaae2c017e23e3c44652a04c44fc836e5aabdeb93bb618569cff2, span: [7, 23, 8, 27]}
method: "EnumsAndRecords.Planet$1.<initialiser>"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: moons
finals: moons
edges:
- {from: 0, to: 1, resets: moons, why: "7:23 declare"}
- {from: 1, to: 2, assigns: moons, why: "8:15 store"}
reads:
- {point: 2, needs: moons, at: "7:23"}
stores:
- {point: 1, needs: moons, at: "8:15"}
assigned:
  0: ""
  1: ""
  2: moons
unassigned:
  0: moons
  1: moons
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
