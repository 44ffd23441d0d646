format: 3
producer: daverify 0.3.0
source: {path: "specs/java/TryCatch.java", sha256: ec72a33fc158f730fbc7d888fa1bda9dc0c3e39b8c8ff26674dbd86ec5fb61c3, span: [5, 5, 15, 6]}
method: "TryCatch.everyHandler(String)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "8:13 store"}
- {from: 0, to: 2, why: "9:11 catch"}
- {from: 2, to: 3, assigns: v, why: "10:13 store"}
- {from: 0, to: 4, why: "11:11 catch"}
- {from: 1, to: 5}
- {from: 3, to: 5}
- {from: 5, to: 6, why: "14:9 jump"}
reads:
- {point: 5, needs: v, at: "14:16"}
assigned:
  0: ""
  1: v
  2: ""
  3: v
  4: ""
  5: v
  6: v
tree: |-
  ; TryCatch.everyHandler(String)
  (routine
   (declare v)
   (try (assign v) (catch true (assign v)) (catch true (throw)))
   (read v @14:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
