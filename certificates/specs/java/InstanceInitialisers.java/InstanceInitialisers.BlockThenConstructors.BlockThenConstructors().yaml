format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [12, 9, 14, 10]}
method: "InstanceInitialisers.BlockThenConstructors.BlockThenConstructors()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f g
finals: f g
edges:
- {from: 0, to: 1, resets: f g, why: "6:19 declare"}
- {from: 1, to: 2, resets: f, why: "9:19 declare"}
- {from: 2, to: 3, assigns: f, why: "9:19 store"}
- {from: 1, to: 4, why: "9:40 throw"}
- {from: 3, to: 4, why: "9:40 throw"}
- {from: 3, to: 5, through: [4, 4], why: "9:40 finally"}
- {from: 4, to: 5, grants: f g, why: "9:40 cautious"}
- {from: 5, to: 6, assigns: g, why: "13:13 store"}
reads:
- {point: 5, needs: f, at: "13:17"}
- {point: 6, needs: f, at: "14:9"}
- {point: 6, needs: g, at: "14:9"}
stores:
- {point: 2, needs: f, at: "9:19"}
- {point: 5, needs: g, at: "13:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: f
  4: ""
  5: f
  6: f g
unassigned:
  0: f g
  1: f g
  2: f g
  3: g
  4: g
  5: g
  6: ""
tree: |-
  ; InstanceInitialisers.BlockThenConstructors.BlockThenConstructors()
  (routine
   (finals f g)
   (out f g)
   (declare f g)
   (let f @9:19)
   (read f @13:17)
   (assign g @13:13)
   (exit (read f @14:9) (read g @14:9)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
