format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_conditional_test.cs", sha256: a4bcdb93d55f14248962efa9f52ca8c48e97b902552569465c28e2881c49d349, span: [14, 9, 18, 10]}
method: "Fruja.ExampleConditionalTest.Rule.Or(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "17:21 true"}
- {from: 0, to: 2, why: "17:21 false"}
- {from: 2, to: 3, assigns: i, why: "17:27 store"}
- {from: 3, to: 4, why: "17:26 true"}
- {from: 3, to: 5, why: "17:26 false"}
- {from: 1, to: 6}
- {from: 4, to: 6}
- {from: 6, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 8, why: "17:13 jump"}
reads:
- {point: 6, needs: i, at: "17:42", witness: {variable: i, path: [0, 1, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: i
  4: i
  5: i
  6: ""
  7: ""
  8: ""
tree: |-
  ; Fruja.ExampleConditionalTest.Rule.Or(bool)
  (routine (declare i) (if (or ? (assign i)) (read i @17:42)) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
