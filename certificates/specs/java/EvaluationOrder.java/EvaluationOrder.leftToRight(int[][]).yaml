format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EvaluationOrder.java", sha256: "12e80fcdb7ec48b6be7194f51e35fbe6a318c7ac2c5b426c675a8e212c6e5395", span: [9, 5, 15, 6]}
method: "EvaluationOrder.leftToRight(int[][])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: a b c d row made
edges:
- {from: 0, to: 1, assigns: a, why: "11:15 store"}
- {from: 1, to: 2, assigns: b, why: "12:22 store"}
- {from: 2, to: 3, assigns: row, why: "12:15 store"}
- {from: 3, to: 4, assigns: c, why: "13:31 store"}
- {from: 4, to: 5, assigns: made, why: "13:16 store"}
- {from: 5, to: 6, assigns: d, why: "14:31 store"}
- {from: 6, to: 7, why: "14:9 jump"}
reads:
- {point: 1, needs: a, at: "11:22"}
- {point: 1, needs: a, at: "11:27"}
- {point: 2, needs: b, at: "12:29"}
- {point: 4, needs: c, at: "13:38"}
- {point: 6, needs: d, at: "14:48"}
assigned:
  0: ""
  1: a
  2: a b
  3: a b row
  4: a b c row
  5: "@4 + made"
  6: "@5 + d"
  7: "@6"
tree: |-
  ; EvaluationOrder.leftToRight(int[][])
  (routine
   (declare a)
   (declare b)
   (declare c)
   (declare d)
   (assign a)
   (read a @11:22)
   (read a @11:27)
   (declare row)
   (assign b)
   (read b @12:29)
   (assign row)
   (declare made)
   (assign c)
   (read c @13:38)
   (assign made)
   (assign d)
   (read d @14:48)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
