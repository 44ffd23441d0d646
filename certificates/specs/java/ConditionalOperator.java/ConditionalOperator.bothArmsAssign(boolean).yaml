format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConditionalOperator.java", sha256: "56ffeddd990ae97ec2f7770b1025de9577d8d73d05c857e671ab50cf2edeb1f3", span: [10, 5, 14, 6]}
method: "ConditionalOperator.bothArmsAssign(boolean)"
rules: java
claim: exact
symbols: ""
verdict: proved
variables: v r
edges:
- {from: 0, to: 1, why: "12:17 true"}
- {from: 0, to: 2, why: "12:17 false"}
- {from: 1, to: 3, assigns: v, why: "12:22 store"}
- {from: 2, to: 4, assigns: v, why: "12:32 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, assigns: r, why: "12:13 store"}
- {from: 6, to: 7, why: "13:9 jump"}
reads:
- {point: 6, needs: v, at: "13:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: v r
  7: v r
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
