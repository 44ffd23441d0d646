format: 3
producer: daverify 0.3.0
source: {path: "specs/java/IfStatement.java", sha256: "32936f8b8fca2595af9cd3a09ab39a701b5703bfd4d3d6e592f3898886f086b4", span: [5, 5, 9, 6]}
method: "IfStatement.bothBranches(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, why: "7:13 true"}
- {from: 0, to: 2, why: "7:13 false"}
- {from: 1, to: 3, assigns: v, why: "7:16 store"}
- {from: 2, to: 4, assigns: v, why: "7:28 store"}
- {from: 3, to: 5}
- {from: 4, to: 5}
- {from: 5, to: 6, why: "8:9 jump"}
reads:
- {point: 5, needs: v, at: "8:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: v
  4: v
  5: v
  6: v
tree: |-
  ; IfStatement.bothBranches(boolean)
  (routine (declare v) (if ? (assign v) (assign v)) (read v @8:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
