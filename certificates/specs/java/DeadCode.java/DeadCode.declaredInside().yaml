format: 1
producer: daverify 0.1.0
source: {path: "specs/java/DeadCode.java", sha256: e82e64b69493737ddf17f8728686de3d9fa2c8b2b5f3882d123ca462f1fbfadb, span: [14, 5, 20, 6]}
method: "DeadCode.declaredInside()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "16:17 unreached"}
- {from: 1, to: 2, why: "17:13 jump"}
- {from: 0, to: 2, why: "19:9 jump"}
reads:
- {point: 1, needs: v, at: "17:20", witness: {variable: v, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
