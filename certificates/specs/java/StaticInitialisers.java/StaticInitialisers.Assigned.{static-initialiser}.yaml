format: 1
producer: daverify 0.1.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "205ae5e070db6ab1de110385162a0ea4415fbe644e43d1c1775755310477d1cb", span: [6, 26, 9, 26]}
method: "StaticInitialisers.Assigned.<static initialiser>"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "6:26 declare"}
- {from: 1, to: 2, assigns: F, why: "9:18 store"}
reads:
- {point: 2, needs: F, at: "6:26"}
- {point: 2, needs: F, at: "8:20"}
stores:
- {point: 1, needs: F, at: "9:18"}
assigned:
  0: ""
  1: ""
  2: F
unassigned:
  0: F
  1: F
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
