format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ConditionalAnd.java", sha256: "959b91436c7a5485a957e6744a40303afb073598a4e013a950546141b97002f8", span: [15, 5, 18, 6]}
method: "ConditionalAnd.deadRight()"
rules: java
claim: exact
symbols: ""
language_version: "25"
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
tree: |-
  ; ConditionalAnd.deadRight()
  (routine (declare v) (if false (read v @17:25)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
