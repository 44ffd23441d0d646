format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ForStatement.java", sha256: ee5b946a363470fa3fcb12317a590c23a155fb3617c3ae91e5d6131670392c28, span: [16, 5, 18, 6]}
method: "ForStatement.updateAfterBody(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "17:21 true"}
- {from: 1, to: 3, why: "17:21 false"}
- {from: 2, to: 4, assigns: v, why: "17:29 store"}
- {from: 4, to: 5, assigns: v, why: "17:24 store"}
- {from: 5, to: 1, why: "17:9 repeat"}
reads:
- {point: 4, needs: v, at: "17:24"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
tree: |-
  ; ForStatement.updateAfterBody(boolean)
  (routine
   (declare v)
   (while - - ? (assign v) (do (read v @17:24) (assign v))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
