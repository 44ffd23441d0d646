format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SwitchStatement.java", sha256: c0ba8aa9237df41c31885680ff11b69a1f0b27a8d19cf3a91f1580c72021f50a, span: [7, 5, 15, 6]}
method: "SwitchStatement.withDefault(int)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "10:13 case"}
- {from: 0, to: 2, why: "10:21 case"}
- {from: 1, to: 3}
- {from: 2, to: 3}
- {from: 0, to: 4, why: "11:13 case"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, assigns: v, why: "11:22 store"}
- {from: 0, to: 7, why: "12:13 case"}
- {from: 7, to: 8, assigns: v, why: "12:21 store"}
- {from: 8, to: 9}
- {from: 6, to: 9, why: "11:29 jump"}
- {from: 9, to: 10, why: "14:9 jump"}
reads:
- {point: 9, needs: v, at: "14:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: ""
  8: v
  9: v
  10: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
