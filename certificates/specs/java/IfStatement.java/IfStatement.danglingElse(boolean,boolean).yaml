format: 3
producer: daverify 0.3.0
source: {path: "specs/java/IfStatement.java", sha256: "32936f8b8fca2595af9cd3a09ab39a701b5703bfd4d3d6e592f3898886f086b4", span: [18, 5, 22, 6]}
method: "IfStatement.danglingElse(boolean, boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "20:13 true"}
- {from: 0, to: 2, why: "20:13 false"}
- {from: 1, to: 3, why: "20:20 true"}
- {from: 1, to: 4, why: "20:20 false"}
- {from: 3, to: 5, assigns: v, why: "20:23 store"}
- {from: 4, to: 6, assigns: v, why: "20:35 store"}
- {from: 5, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8}
- {from: 2, to: 8}
- {from: 8, to: 9, why: "21:9 jump"}
reads:
- {point: 8, needs: v, at: "21:16", witness: {variable: v, path: [0, 2, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: v
  6: v
  7: v
  8: ""
  9: ""
tree: |-
  ; IfStatement.danglingElse(boolean, boolean)
  (routine
   (declare v)
   (if ? (if ? (assign v) (assign v)))
   (read v @21:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
