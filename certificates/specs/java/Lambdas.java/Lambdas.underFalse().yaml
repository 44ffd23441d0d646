format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Lambdas.java", sha256: "2b81fba8d10ec87a0455bbde0e0ce4c9c96d408078943b15ceeb95fc7712c865", span: [26, 5, 31, 6]}
method: "Lambdas.underFalse()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "28:16 lambda"}
- {from: 0, to: 2, why: "28:9 jump"}
reads: []
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; Lambdas.underFalse()
  (routine (declare v) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
