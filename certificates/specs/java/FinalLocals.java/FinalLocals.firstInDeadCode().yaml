format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocals.java", sha256: e6a492e493e724bd1e959c724d5dd4b127a231a9baba4dd484fc4de7eccc10ec, span: [22, 5, 26, 6]}
method: "FinalLocals.firstInDeadCode()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "23:19 declare"}
- {from: 0, to: 2, grants: v, resets: v, why: "24:20 unreached"}
- {from: 2, to: 3, assigns: v, why: "24:20 store"}
- {from: 3, to: 4}
- {from: 1, to: 4}
- {from: 4, to: 5, assigns: v, why: "25:9 store"}
reads: []
stores:
- {point: 2, needs: v, at: "24:20"}
- {point: 4, needs: v, at: "25:9", witness: {variable: v, path: [0, 2, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: v
  3: v
  4: ""
  5: v
unassigned:
  0: v
  1: v
  2: v
  3: ""
  4: ""
  5: ""
tree: |-
  ; FinalLocals.firstInDeadCode()
  (routine
   (finals v)
   (declare v)
   (if false (assign v @24:20))
   (assign v @25:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
