format: 1
producer: daverify 0.1.0
source: {path: "specs/java/OutsideSuperclass.java", sha256: c25d44a776d0d9ca26bca72cfeb839acccc7ad74206ae3866d49196b8e2a57e3, span: [15, 13, 15, 41]}
method: "OutsideSuperclass$2.<initialiser>"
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
