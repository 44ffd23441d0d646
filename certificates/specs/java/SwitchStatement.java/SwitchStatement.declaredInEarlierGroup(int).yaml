format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SwitchStatement.java", sha256: c0ba8aa9237df41c31885680ff11b69a1f0b27a8d19cf3a91f1580c72021f50a, span: [34, 5, 39, 6]}
method: "SwitchStatement.declaredInEarlierGroup(int)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "36:13 case"}
- {from: 1, to: 2, assigns: v, why: "36:25 store"}
- {from: 0, to: 3, why: "37:13 case"}
- {from: 2, to: 4}
- {from: 3, to: 4}
- {from: 4, to: 5, why: "37:22 jump"}
reads:
- {point: 4, needs: v, at: "37:29", witness: {variable: v, path: [0, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: v
  3: ""
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
