format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocals.java", sha256: e6a492e493e724bd1e959c724d5dd4b127a231a9baba4dd484fc4de7eccc10ec, span: [16, 5, 20, 6]}
method: "FinalLocals.secondInDeadCode()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "17:19 declare"}
- {from: 1, to: 2, assigns: v, why: "18:9 store"}
- {from: 0, to: 3, grants: v, resets: v, why: "19:20 unreached"}
- {from: 3, to: 4, assigns: v, why: "19:20 store"}
- {from: 4, to: 5}
- {from: 2, to: 5}
reads: []
stores:
- {point: 1, needs: v, at: "18:9"}
- {point: 3, needs: v, at: "19:20"}
assigned:
  0: ""
  1: ""
  2: v
  3: v
  4: v
  5: v
unassigned:
  0: v
  1: v
  2: ""
  3: v
  4: ""
  5: ""
tree: |-
  ; FinalLocals.secondInDeadCode()
  (routine (finals v) (let v @18:9) (if false (assign v @19:20)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
