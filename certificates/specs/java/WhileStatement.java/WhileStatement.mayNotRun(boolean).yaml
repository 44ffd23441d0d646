format: 3
producer: daverify 0.3.0
source: {path: "specs/java/WhileStatement.java", sha256: f7bc7974089a49b7606e600ed5a7d8694639f4e841815e7679ecaafbe3bd2485, span: [20, 5, 24, 6]}
method: "WhileStatement.mayNotRun(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "22:16 true"}
- {from: 1, to: 3, why: "22:16 false"}
- {from: 2, to: 4, assigns: v, why: "22:19 store"}
- {from: 4, to: 1, why: "22:9 repeat"}
- {from: 3, to: 5, why: "23:9 jump"}
reads:
- {point: 3, needs: v, at: "23:16", witness: {variable: v, path: [0, 1, 3]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
tree: |-
  ; WhileStatement.mayNotRun(boolean)
  (routine (declare v) (while - - ? (assign v)) (read v @23:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
