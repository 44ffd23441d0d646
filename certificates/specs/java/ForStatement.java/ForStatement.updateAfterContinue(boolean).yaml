format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ForStatement.java", sha256: ee5b946a363470fa3fcb12317a590c23a155fb3617c3ae91e5d6131670392c28, span: [20, 5, 25, 6]}
method: "ForStatement.updateAfterContinue(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "21:21 true"}
- {from: 1, to: 3, why: "21:21 false"}
- {from: 2, to: 4, why: "22:17 true"}
- {from: 2, to: 5, why: "22:17 false"}
- {from: 5, to: 6, assigns: v, why: "23:13 store"}
- {from: 6, to: 7}
- {from: 4, to: 7, why: "22:20 jump"}
- {from: 7, to: 8, assigns: v, why: "21:24 store"}
- {from: 8, to: 1, why: "21:9 repeat"}
reads:
- {point: 7, needs: v, at: "21:24", witness: {variable: v, path: [0, 1, 2, 4, 7]}}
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
tree: |-
  ; ForStatement.updateAfterContinue(boolean)
  (routine
   (declare v)
   (while - 1
    ?
    (do (if ? (continue 1)) (assign v))
    (do (read v @21:24) (assign v))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
