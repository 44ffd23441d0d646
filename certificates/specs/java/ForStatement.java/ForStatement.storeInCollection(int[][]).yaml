format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ForStatement.java", sha256: ee5b946a363470fa3fcb12317a590c23a155fb3617c3ae91e5d6131670392c28, span: [27, 5, 31, 6]}
method: "ForStatement.storeInCollection(int[][])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v x
edges:
- {from: 0, to: 1, assigns: v, why: "29:28 store"}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "29:22 item"}
- {from: 2, to: 4, why: "29:22 done"}
- {from: 3, to: 5, assigns: x, why: "29:18 store"}
- {from: 5, to: 6, assigns: v, why: "29:36 store"}
- {from: 6, to: 2, why: "29:9 repeat"}
- {from: 4, to: 7, why: "30:9 jump"}
reads:
- {point: 5, needs: v, at: "29:36"}
- {point: 5, needs: x, at: "29:41"}
- {point: 4, needs: v, at: "30:16"}
assigned:
  0: ""
  1: v
  2: v
  3: v
  4: v
  5: v x
  6: v x
  7: v
tree: |-
  ; ForStatement.storeInCollection(int[][])
  (routine
   (let v)
   (while - - ? (do (let x) (read v @29:36) (read x @29:41) (assign v)))
   (read v @30:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
