format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: e8c56455cccfaae2c017e23e3c44652a04c44fc836e5aabdeb93bb618569cff2, span: [6, 9, 12, 10]}
method: "EnumsAndRecords.Planet.<static initialiser>"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
