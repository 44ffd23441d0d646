format: 1
producer: daverify 0.1.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: e8c56455cccfaae2c017e23e3c44652a04c44fc836e5aabdeb93bb618569cff2, span: [22, 9, 22, 35]}
method: "EnumsAndRecords.ReadsField.ReadsField(int)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "21:27 declare"}
reads:
- {point: 1, needs: f, at: "22:30", witness: {variable: f, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: f
  1: f
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
