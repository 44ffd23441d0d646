format: 1
producer: daverify 0.1.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "205ae5e070db6ab1de110385162a0ea4415fbe644e43d1c1775755310477d1cb", span: [19, 26, 26, 10]}
method: "StaticInitialisers.Retried.<static initialiser>"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "19:26 declare"}
- {from: 1, to: 2, assigns: F, why: "22:17 store"}
- {from: 1, to: 3, why: "23:15 catch"}
- {from: 2, to: 3, why: "23:15 catch"}
- {from: 3, to: 4, assigns: F, why: "24:17 store"}
- {from: 2, to: 5}
- {from: 4, to: 5}
reads:
- {point: 5, needs: F, at: "19:26"}
stores:
- {point: 1, needs: F, at: "22:17"}
- {point: 3, needs: F, at: "24:17", witness: {variable: F, path: [0, 1, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: F
  3: ""
  4: F
  5: F
unassigned:
  0: F
  1: F
  2: ""
  3: ""
  4: ""
  5: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
