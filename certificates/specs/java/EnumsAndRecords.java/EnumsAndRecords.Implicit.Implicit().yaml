format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: e8c56455cccfaae2c017e23e3c44652a04c44fc836e5aabdeb93bb618569cff2, span: [32, 9, 32, 32]}
method: "EnumsAndRecords.Implicit.Implicit()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "31:25 declare"}
- {from: 1, to: 2, assigns: f, why: "32:22 store"}
reads: []
stores:
- {point: 1, needs: f, at: "32:22"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f
  1: f
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
