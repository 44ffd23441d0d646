format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ForStatement.java", sha256: ee5b946a363470fa3fcb12317a590c23a155fb3617c3ae91e5d6131670392c28, span: [33, 5, 37, 6]}
method: "ForStatement.emptyCollection(int[])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "35:22 item"}
- {from: 1, to: 3, why: "35:22 done"}
- {from: 2, to: 4, assigns: x, why: "35:18 store"}
- {from: 4, to: 5, assigns: v, why: "35:26 store"}
- {from: 5, to: 1, why: "35:9 repeat"}
- {from: 3, to: 6, why: "36:9 jump"}
reads:
- {point: 4, needs: x, at: "35:30"}
- {point: 3, needs: v, at: "36:16", witness: {variable: v, path: [0, 1, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: x
  5: v x
  6: ""
tree: |-
  ; ForStatement.emptyCollection(int[])
  (routine
   (declare v)
   (while - - ? (do (let x) (read x @35:30) (assign v)))
   (read v @36:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
