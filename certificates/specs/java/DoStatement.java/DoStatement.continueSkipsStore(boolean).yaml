format: 3
producer: daverify 0.3.0
source: {path: "specs/java/DoStatement.java", sha256: "2c7ba97a9784ed0a55f7fdfa60d6680787e093c3e214e33d29259d1e5c840694", span: [11, 5, 17, 6]}
method: "DoStatement.continueSkipsStore(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2}
- {from: 2, to: 3, why: "14:20 true"}
- {from: 2, to: 4, why: "14:20 false"}
- {from: 4, to: 5, assigns: v, why: "15:13 store"}
- {from: 5, to: 6}
- {from: 3, to: 6, why: "14:23 jump"}
- {from: 6, to: 7, why: "16:18 true"}
- {from: 6, to: 8, why: "16:18 false"}
- {from: 7, to: 1, why: "13:16 repeat"}
reads:
- {point: 6, needs: v, at: "16:18", witness: {variable: v, path: [0, 1, 2, 3, 6]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: ""
  7: ""
  8: ""
tree: |-
  ; DoStatement.continueSkipsStore(boolean)
  (routine
   (declare v)
   (do-while - 1 (read v @16:18) (do (while - - ? (continue 1)) (assign v))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
