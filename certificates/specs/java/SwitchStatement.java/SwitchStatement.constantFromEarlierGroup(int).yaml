format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SwitchStatement.java", sha256: c0ba8aa9237df41c31885680ff11b69a1f0b27a8d19cf3a91f1580c72021f50a, span: [62, 5, 67, 6]}
method: "SwitchStatement.constantFromEarlierGroup(int)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: one
edges:
- {from: 0, to: 1, why: "64:13 case"}
- {from: 1, to: 2, assigns: one, why: "64:31 store"}
- {from: 0, to: 3, why: "65:13 case"}
- {from: 3, to: 4, why: "65:13 true"}
- {from: 3, to: 5, why: "65:13 false"}
- {from: 0, to: 6, why: "63:17 unmatched"}
- {from: 2, to: 6, why: "64:40 jump"}
- {from: 4, to: 6, why: "65:23 jump"}
reads:
- {point: 3, needs: one, at: "65:18", witness: {variable: one, path: [0, 3]}}
assigned:
  0: ""
  1: ""
  2: one
  3: ""
  4: ""
  5: ""
  6: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
