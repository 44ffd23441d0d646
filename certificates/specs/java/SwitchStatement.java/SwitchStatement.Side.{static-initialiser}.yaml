format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SwitchStatement.java", sha256: c0ba8aa9237df41c31885680ff11b69a1f0b27a8d19cf3a91f1580c72021f50a, span: [5, 17, 5, 28]}
method: "SwitchStatement.Side.<static initialiser>"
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
