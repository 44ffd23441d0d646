format: 1
producer: daverify 0.1.0
source: {path: "specs/java/SynchronizedStatement.java", sha256: fa97d9eb048cfbb5bb623d44db271ec481d8aeca4883cd23ada6c809f684cf7a, span: [5, 5, 11, 6]}
method: "SynchronizedStatement.storeInLock(Object[])"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v w
edges:
- {from: 0, to: 1, assigns: v, why: "7:29 store"}
- {from: 1, to: 2, assigns: w, why: "8:13 store"}
- {from: 2, to: 3, why: "10:9 jump"}
reads:
- {point: 1, needs: v, at: "8:17"}
- {point: 2, needs: w, at: "10:16"}
assigned:
  0: ""
  1: v
  2: v w
  3: v w
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
