format: 3
producer: daverify 0.3.0
source: {path: "specs/java/WhileStatement.java", sha256: f7bc7974089a49b7606e600ed5a7d8694639f4e841815e7679ecaafbe3bd2485, span: [14, 5, 18, 6]}
method: "WhileStatement.assignedWhenFalse(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "16:16 true"}
- {from: 1, to: 3, why: "16:16 false"}
- {from: 3, to: 4, assigns: v, why: "16:22 store"}
- {from: 4, to: 5, why: "16:21 true"}
- {from: 4, to: 6, why: "16:21 false"}
- {from: 2, to: 7}
- {from: 5, to: 7}
- {from: 7, to: 1, why: "16:9 repeat"}
- {from: 6, to: 8, why: "17:9 jump"}
reads:
- {point: 6, needs: v, at: "17:16"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: v
  6: v
  7: ""
  8: v
tree: |-
  ; WhileStatement.assignedWhenFalse(boolean)
  (routine
   (declare v)
   (while - - (or ? (assign v)) (do))
   (read v @17:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
