format: 3
producer: daverify 0.3.0
source: {path: "specs/java/AssertStatement.java", sha256: b61f32ec2051ae297f999bf02c5f664176e11fedd078b46b31c333648feeebd0, span: [22, 5, 26, 6]}
method: "AssertStatement.storeInDetail(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "23:19 declare"}
- {from: 1, to: 2, why: "24:9 true"}
- {from: 1, to: 3, why: "24:9 false"}
- {from: 2, to: 4, why: "24:16 true"}
- {from: 2, to: 5, why: "24:16 false"}
- {from: 5, to: 6, assigns: v, why: "24:20 store"}
- {from: 4, to: 7}
- {from: 3, to: 7}
- {from: 7, to: 8, assigns: v, why: "25:9 store"}
reads: []
stores:
- {point: 5, needs: v, at: "24:20"}
- {point: 7, needs: v, at: "25:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: ""
  6: v
  7: ""
  8: v
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: v
  5: v
  6: ""
  7: v
  8: ""
tree: |-
  ; AssertStatement.storeInDetail(boolean)
  (routine
   (finals v)
   (declare v)
   (if ? (if ? (do) (do (assign v @24:20) (throw))))
   (assign v @25:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
