format: 1
producer: daverify 0.1.0
source: {path: "specs/java/FinalLocals.java", sha256: "8ee3231f6b770b398dbac3c04516b78e12166df8f2fe533887319620bdbac3d2", span: [28, 5, 30, 6]}
method: "FinalLocals.element(int[])"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "29:28 item"}
- {from: 1, to: 3, why: "29:28 done"}
- {from: 2, to: 4, resets: x, why: "29:24 declare"}
- {from: 4, to: 5, assigns: x, why: "29:24 store"}
- {from: 5, to: 6, assigns: x, why: "29:32 store"}
- {from: 6, to: 1, why: "29:9 repeat"}
reads: []
stores:
- {point: 4, needs: x, at: "29:24"}
- {point: 5, needs: x, at: "29:32", witness: {variable: x, path: [0, 1, 2, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: x
unassigned:
  0: x
  1: ""
  2: ""
  3: ""
  4: x
  5: ""
  6: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
