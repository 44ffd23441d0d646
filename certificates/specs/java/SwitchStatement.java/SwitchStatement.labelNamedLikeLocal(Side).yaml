format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SwitchStatement.java", sha256: c0ba8aa9237df41c31885680ff11b69a1f0b27a8d19cf3a91f1580c72021f50a, span: [26, 5, 32, 6]}
method: "SwitchStatement.labelNamedLikeLocal(Side)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: LEFT
edges:
- {from: 0, to: 1, why: "29:13 case"}
- {from: 0, to: 2, why: "30:13 case"}
- {from: 1, to: 3, why: "29:24 jump"}
- {from: 2, to: 3, why: "30:22 jump"}
reads: []
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
