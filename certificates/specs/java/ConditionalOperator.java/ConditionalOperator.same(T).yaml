format: 1
producer: daverify 0.1.0
source: {path: "specs/java/ConditionalOperator.java", sha256: "56ffeddd990ae97ec2f7770b1025de9577d8d73d05c857e671ab50cf2edeb1f3", span: [8, 5, 8, 42]}
method: "ConditionalOperator.same(T)"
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
