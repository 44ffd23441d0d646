format: 1
producer: daverify 0.1.0
source: {path: "specs/java/DeadCode.java", sha256: e82e64b69493737ddf17f8728686de3d9fa2c8b2b5f3882d123ca462f1fbfadb, span: [22, 5, 29, 6]}
method: "DeadCode.declaredInsideThenDeadAgain()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "24:17 unreached"}
- {from: 0, to: 3, why: "28:9 jump"}
reads:
- {point: 2, needs: v, at: "26:20"}
assigned:
  0: ""
  1: ""
  2: "*"
  3: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
