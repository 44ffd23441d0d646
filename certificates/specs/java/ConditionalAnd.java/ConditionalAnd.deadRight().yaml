format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConditionalAnd.java", sha256: "0bb8060d1f3c4fb1614fd1cae3e7cd069e6dc60d5e8c42e4b31b81d158b793b1", span: [15, 5, 18, 6]}
method: "ConditionalAnd.deadRight()"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v
edges:
- {from: 0, to: 2, why: "17:9 jump"}
reads:
- {point: 1, needs: v, at: "17:25"}
assigned:
  0: ""
  1: "*"
  2: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
