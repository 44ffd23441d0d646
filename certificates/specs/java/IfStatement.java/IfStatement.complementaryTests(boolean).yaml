format: 3
producer: daverify 0.3.0
source: {path: "specs/java/IfStatement.java", sha256: "32936f8b8fca2595af9cd3a09ab39a701b5703bfd4d3d6e592f3898886f086b4", span: [11, 5, 16, 6]}
method: "IfStatement.complementaryTests(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "13:13 true"}
- {from: 0, to: 2, why: "13:13 false"}
- {from: 1, to: 3, assigns: v, why: "13:16 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
- {from: 4, to: 5, why: "14:14 true"}
- {from: 4, to: 6, why: "14:14 false"}
- {from: 6, to: 7, assigns: v, why: "14:17 store"}
- {from: 7, to: 8}
- {from: 5, to: 8}
- {from: 8, to: 9, why: "15:9 jump"}
reads:
- {point: 8, needs: v, at: "15:16", witness: {variable: v, path: [0, 2, 4, 5, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: ""
  5: ""
  6: ""
  7: v
  8: ""
  9: ""
tree: |-
  ; IfStatement.complementaryTests(boolean)
  (routine
   (declare v)
   (if ? (assign v))
   (if ? (assign v))
   (read v @15:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
