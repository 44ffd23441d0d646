format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalLocals.java", sha256: e6a492e493e724bd1e959c724d5dd4b127a231a9baba4dd484fc4de7eccc10ec, span: [28, 5, 30, 6]}
method: "FinalLocals.element(int[])"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x
finals: x
edges:
- {from: 0, to: 1}
- {from: 1, to: 2, why: "29:28 item"}
- {from: 1, to: 3, why: "29:28 done"}
- {from: 2, to: 4, resets: x, why: "29:24 declare"}
- {from: 4, to: 5, assigns: x, why: "29:24 store"}
- {from: 5, to: 6, resets: x, why: "29:14 declare"}
- {from: 6, to: 7, assigns: x, why: "29:14 store"}
- {from: 7, to: 8, assigns: x, why: "29:32 store"}
- {from: 8, to: 1, why: "29:9 repeat"}
reads: []
stores:
- {point: 4, needs: x, at: "29:24"}
- {point: 6, needs: x, at: "29:14"}
- {point: 7, needs: x, at: "29:32", witness: {variable: x, path: [0, 1, 2, 4, 5, 6, 7]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: ""
  5: x
  6: x
  7: x
  8: x
unassigned:
  0: x
  1: ""
  2: ""
  3: ""
  4: x
  5: ""
  6: x
  7: ""
  8: ""
tree: |-
  ; FinalLocals.element(int[])
  (routine
   (finals x)
   (while - - ? (do (let x @29:24) (let x @29:14) (assign x @29:32))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
