format: 1
producer: daverify 0.1.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "205ae5e070db6ab1de110385162a0ea4415fbe644e43d1c1775755310477d1cb", span: [43, 9, 45, 10]}
method: "StaticInitialisers.ReadByConstructor.ReadByConstructor()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
