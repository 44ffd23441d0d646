format: 1
producer: daverify 0.1.0
source: {path: "specs/java/DeadCode.java", sha256: e82e64b69493737ddf17f8728686de3d9fa2c8b2b5f3882d123ca462f1fbfadb, span: [5, 5, 12, 6]}
method: "DeadCode.declaredBefore()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v w
edges:
- {from: 0, to: 1, grants: v, why: "8:17 unreached"}
- {from: 1, to: 2, assigns: w, why: "8:17 store"}
- {from: 2, to: 3, why: "9:13 jump"}
- {from: 0, to: 3, why: "11:9 jump"}
reads:
- {point: 2, needs: v, at: "9:20"}
- {point: 2, needs: w, at: "9:24"}
assigned:
  0: ""
  1: v
  2: v w
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
