format: 1
producer: daverify 0.1.0
source: {path: "specs/java/OutsideSuperclass.java", sha256: c25d44a776d0d9ca26bca72cfeb839acccc7ad74206ae3866d49196b8e2a57e3, span: [12, 5, 17, 6]}
method: "OutsideSuperclass.dependsOnSuperclass()"
rules: java
claim: exact
symbols: ""
verdict: unknown
variables: DEFAULT_VALUE
edges:
- {from: 0, to: 1, why: "14:76 lambda"}
- {from: 0, to: 2, why: "14:9 jump"}
reads:
- {point: 1, needs: DEFAULT_VALUE, at: "15:27", doubt: "`DEFAULT_VALUE` may be a field of com.sun.source.util.SimpleTreeVisitor, which is not in the sources", witness: {variable: DEFAULT_VALUE, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
reason: "`DEFAULT_VALUE` may be a field of com.sun.source.util.SimpleTreeVisitor, which is not in the sources"
