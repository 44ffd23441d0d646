format: 3
producer: daverify 0.3.0
source: {path: "specs/java/WhileStatement.java", sha256: f7bc7974089a49b7606e600ed5a7d8694639f4e841815e7679ecaafbe3bd2485, span: [5, 5, 12, 6]}
method: "WhileStatement.endless(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, assigns: v, why: "8:13 store"}
- {from: 2, to: 3, why: "9:17 true"}
- {from: 2, to: 4, why: "9:17 false"}
- {from: 4, to: 1, why: "7:9 repeat"}
- {from: 3, to: 5, why: "9:20 jump"}
- {from: 5, to: 6, why: "11:9 jump"}
reads:
- {point: 5, needs: v, at: "11:16"}
assigned:
  0: ""
  1: ""
  2: v
  3: v
  4: v
  5: v
  6: v
tree: |-
  ; WhileStatement.endless(boolean)
  (routine
   (declare v)
   (while 1 - true (do (assign v) (if ? (break 1))))
   (read v @11:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
