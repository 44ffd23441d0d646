format: 1
producer: daverify 0.1.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "205ae5e070db6ab1de110385162a0ea4415fbe644e43d1c1775755310477d1cb", span: [30, 26, 30, 27]}
method: "StaticInitialisers.WithoutConstructor.<static initialiser>"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "30:26 declare"}
reads:
- {point: 1, needs: F, at: "30:26", witness: {variable: F, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: F
  1: F
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
