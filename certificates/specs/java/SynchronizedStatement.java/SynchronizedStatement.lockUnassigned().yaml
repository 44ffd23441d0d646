format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SynchronizedStatement.java", sha256: fa97d9eb048cfbb5bb623d44db271ec481d8aeca4883cd23ada6c809f684cf7a, span: [13, 5, 18, 6]}
method: "SynchronizedStatement.lockUnassigned()"
rules: java
claim: exact
symbols: ""
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "16:13 store"}
reads:
- {point: 0, needs: v, at: "15:23", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: v
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
