format: 3
producer: daverify 0.3.0
source: {path: "specs/java/ForStatement.java", sha256: ee5b946a363470fa3fcb12317a590c23a155fb3617c3ae91e5d6131670392c28, span: [5, 5, 14, 6]}
method: "ForStatement.withoutTest(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "8:17 true"}
- {from: 1, to: 3, why: "8:17 false"}
- {from: 2, to: 4, assigns: v, why: "9:17 store"}
- {from: 3, to: 1, why: "7:9 repeat"}
- {from: 4, to: 5, why: "10:17 jump"}
- {from: 5, to: 6, why: "13:9 jump"}
reads:
- {point: 5, needs: v, at: "13:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
tree: |-
  ; ForStatement.withoutTest(boolean)
  (routine
   (declare v)
   (while 1 - true (if ? (do (assign v) (break 1))))
   (read v @13:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
