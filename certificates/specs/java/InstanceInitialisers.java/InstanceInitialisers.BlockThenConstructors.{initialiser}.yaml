format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [7, 9, 11, 22]}
method: "InstanceInitialisers.BlockThenConstructors.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f g local
finals: f g
edges:
- {from: 0, to: 1, resets: f g, why: "6:19 declare"}
- {from: 1, to: 2, assigns: local, why: "8:17 store"}
- {from: 2, to: 3, assigns: f, why: "9:19 store"}
- {from: 2, to: 4, why: "9:40 throw"}
- {from: 3, to: 4, why: "9:40 throw"}
- {from: 4, to: 5, assigns: local, why: "9:42 store"}
- {from: 3, to: 6, through: [4, 5], why: "9:40 finally"}
- {from: 5, to: 6, grants: f g local, why: "9:40 cautious"}
reads:
- {point: 2, needs: local, at: "9:23"}
- {point: 4, needs: local, at: "9:42"}
- {point: 6, needs: f, at: "11:20"}
stores:
- {point: 2, needs: f, at: "9:19"}
assigned:
  0: ""
  1: ""
  2: local
  3: f local
  4: local
  5: local
  6: f local
unassigned:
  0: f g
  1: f g
  2: f g
  3: g
  4: g
  5: g
  6: g
tree: |-
  ; InstanceInitialisers.BlockThenConstructors.<initialiser>
  (routine
   (finals f g)
   (declare f g)
   (let local)
   (try-finally
    (do (read local @9:23) (assign f @9:19))
    (do (read local @9:42) (assign local)))
   (read f @11:20))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
