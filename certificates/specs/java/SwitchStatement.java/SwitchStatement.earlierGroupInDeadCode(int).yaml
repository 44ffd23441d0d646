format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SwitchStatement.java", sha256: c0ba8aa9237df41c31885680ff11b69a1f0b27a8d19cf3a91f1580c72021f50a, span: [41, 5, 49, 6]}
method: "SwitchStatement.earlierGroupInDeadCode(int)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "43:22 unreached"}
- {from: 1, to: 2, why: "44:17 case"}
- {from: 2, to: 3, assigns: v, why: "44:29 store"}
- {from: 1, to: 4, why: "45:17 case"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, why: "45:26 jump"}
- {from: 0, to: 6, why: "48:9 jump"}
reads:
- {point: 5, needs: v, at: "45:33", witness: {variable: v, path: [0, 1, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
  6: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
