format: 3
producer: daverify 0.3.0
source: {path: "specs/fruja/example_conditional_test.cs", sha256: a4bcdb93d55f14248962efa9f52ca8c48e97b902552569465c28e2881c49d349, span: [8, 9, 12, 10]}
method: "Fruja.ExampleConditionalTest.Rule.And(bool)"
rules: fruja
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: i
edges:
- {from: 0, to: 1, why: "11:21 true"}
- {from: 0, to: 2, why: "11:21 false"}
- {from: 1, to: 3, assigns: i, why: "11:27 store"}
- {from: 3, to: 4, why: "11:26 true"}
- {from: 3, to: 5, why: "11:26 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "11:13 jump"}
reads:
- {point: 6, needs: i, at: "11:49", witness: {variable: i, path: [0, 2, 6]}}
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
  ; Fruja.ExampleConditionalTest.Rule.And(bool)
  (routine
   (declare i)
   (if (and ? (assign i)) (do) (read i @11:49))
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
