format: 1
producer: daverify 0.1.0
source: {path: "specs/java/OutsideSuperclass.java", sha256: c25d44a776d0d9ca26bca72cfeb839acccc7ad74206ae3866d49196b8e2a57e3, span: [5, 5, 10, 6]}
method: "OutsideSuperclass.assignedEitherWay()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: DEFAULT_VALUE
edges:
- {from: 0, to: 1, assigns: DEFAULT_VALUE, why: "6:13 store"}
- {from: 1, to: 2, why: "7:76 lambda"}
- {from: 1, to: 3, why: "7:9 jump"}
reads:
- {point: 2, needs: DEFAULT_VALUE, at: "8:27", doubt: "`DEFAULT_VALUE` may be a field of com.sun.source.util.SimpleTreeVisitor, which is not in the sources"}
assigned:
  0: ""
  1: DEFAULT_VALUE
  2: DEFAULT_VALUE
  3: DEFAULT_VALUE
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
