format: 3
producer: daverify 0.3.0
source: {path: "specs/java/AssertStatement.java", sha256: b61f32ec2051ae297f999bf02c5f664176e11fedd078b46b31c333648feeebd0, span: [10, 5, 14, 6]}
method: "AssertStatement.mayBeDisabled()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "12:9 true"}
- {from: 0, to: 2, why: "12:9 false"}
- {from: 1, to: 3, assigns: v, why: "12:17 store"}
- {from: 3, to: 4, why: "12:16 true"}
- {from: 3, to: 5, why: "12:16 false"}
- {from: 4, to: 6}
- {from: 2, to: 6}
- {from: 6, to: 7, why: "13:9 jump"}
reads:
- {point: 6, needs: v, at: "13:16", witness: {variable: v, path: [0, 2, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: ""
  7: ""
tree: |-
  ; AssertStatement.mayBeDisabled()
  (routine
   (declare v)
   (if ? (if (assign v) (do) (throw)))
   (read v @13:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
