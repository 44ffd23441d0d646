format: 3
producer: daverify 0.3.0
source: {path: "specs/java/AssertStatement.java", sha256: b61f32ec2051ae297f999bf02c5f664176e11fedd078b46b31c333648feeebd0, span: [16, 5, 20, 6]}
method: "AssertStatement.mayBeEnabled()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "17:19 declare"}
- {from: 1, to: 2, why: "18:9 true"}
- {from: 1, to: 3, why: "18:9 false"}
- {from: 2, to: 4, assigns: v, why: "18:17 store"}
- {from: 4, to: 5, why: "18:16 true"}
- {from: 4, to: 6, why: "18:16 false"}
- {from: 5, to: 7}
- {from: 3, to: 7}
- {from: 7, to: 8, assigns: v, why: "19:9 store"}
reads: []
stores:
- {point: 2, needs: v, at: "18:17"}
- {point: 7, needs: v, at: "19:9", witness: {variable: v, path: [0, 1, 2, 4, 5, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
  7: ""
  8: v
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: ""
  5: ""
  6: ""
  7: ""
  8: ""
tree: |-
  ; AssertStatement.mayBeEnabled()
  (routine
   (finals v)
   (declare v)
   (if ? (if (assign v @18:17) (do) (throw)))
   (assign v @19:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
