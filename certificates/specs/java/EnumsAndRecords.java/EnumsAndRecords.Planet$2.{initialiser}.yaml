format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: e8c56455cccfaae2c017e23e3c44652a04c44fc836e5aabdeb93bb618569cff2, span: [11, 23, 11, 28]}
method: "EnumsAndRecords.Planet$2.<initialiser>"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: moons
finals: moons
edges:
- {from: 0, to: 1, resets: moons, why: "11:23 declare"}
reads:
- {point: 1, needs: moons, at: "11:23", witness: {variable: moons, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: moons
  1: moons
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
