format: 1
producer: daverify 0.1.0
source: {path: A.java, sha256: "1346bd7c2db1becec2f18de0d54e9c93106852261acecec2dcee0d6de1db25f1", span: [1, 11, 1, 95]}
method: "A.m(boolean)"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: x k j
finals: x
edges:
- {from: 0, to: 1, resets: x, why: "1:41 declare"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "1:51 true"}
- {from: 2, to: 4, why: "1:51 false"}
- {from: 3, to: 5, assigns: x, why: "1:54 store"}
- {from: 5, to: 2, why: "1:44 repeat"}
- {from: 0, to: 6, grants: x, resets: x, why: "1:78 unreached"}
- {from: 6, to: 7, assigns: j, why: "1:85 store"}
- {from: 7, to: 8}
- {from: 4, to: 8}
reads:
- {point: 6, needs: k, at: "1:89", witness: {variable: k, path: [0, 6]}}
stores:
- {point: 3, needs: x, at: "1:54", witness: {variable: x, path: [0, 1, 2, 3, 5, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: x
  7: x j
  8: ""
unassigned:
  0: x
  1: x
  2: ""
  3: ""
  4: ""
  5: ""
  6: x
  7: x
  8: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
