format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryCatch.java", sha256: ec72a33fc158f730fbc7d888fa1bda9dc0c3e39b8c8ff26674dbd86ec5fb61c3, span: [17, 5, 25, 6]}
method: "TryCatch.readInHandler()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "20:13 store"}
- {from: 0, to: 2, why: "22:11 catch"}
- {from: 1, to: 3, why: "21:13 jump"}
- {from: 2, to: 3, why: "23:13 jump"}
reads:
- {point: 1, needs: v, at: "21:20"}
- {point: 2, needs: v, at: "23:20", witness: {variable: v, path: [0, 2]}}
assigned:
  0: ""
  1: v
  2: ""
  3: ""
tree: |-
  ; TryCatch.readInHandler()
  (routine
   (declare v)
   (try
    (do (assign v) (read v @21:20) (return))
    (catch true (read v @23:20) (return))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
