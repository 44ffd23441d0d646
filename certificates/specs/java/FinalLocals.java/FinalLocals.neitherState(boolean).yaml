format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocals.java", sha256: e6a492e493e724bd1e959c724d5dd4b127a231a9baba4dd484fc4de7eccc10ec, span: [10, 5, 14, 6]}
method: "FinalLocals.neitherState(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
finals: v
edges:
- {from: 0, to: 1, resets: v, why: "11:19 declare"}
- {from: 1, to: 2, why: "12:13 true"}
- {from: 1, to: 3, why: "12:13 false"}
- {from: 2, to: 4, assigns: v, why: "12:16 store"}
- {from: 4, to: 5}
- {from: 3, to: 5}
- {from: 5, to: 6, assigns: v, why: "13:9 store"}
reads: []
stores:
- {point: 2, needs: v, at: "12:16"}
- {point: 5, needs: v, at: "13:9", witness: {variable: v, path: [0, 1, 2, 4, 5]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: v
  5: ""
  6: v
unassigned:
  0: v
  1: v
  2: v
  3: v
  4: ""
  5: ""
  6: ""
tree: |-
  ; FinalLocals.neitherState(boolean)
  (routine (finals v) (declare v) (if ? (assign v @12:16)) (assign v @13:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
