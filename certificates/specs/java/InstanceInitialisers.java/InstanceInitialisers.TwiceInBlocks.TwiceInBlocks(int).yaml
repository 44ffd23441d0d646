format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [33, 9, 33, 33]}
method: "InstanceInitialisers.TwiceInBlocks.TwiceInBlocks(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "29:19 declare"}
- {from: 1, to: 2, resets: f, why: "30:11 declare"}
- {from: 2, to: 3, assigns: f, why: "30:11 store"}
- {from: 3, to: 4, resets: f, why: "31:11 declare"}
- {from: 4, to: 5, assigns: f, why: "31:11 store"}
reads:
- {point: 5, needs: f, at: "33:32"}
stores:
- {point: 2, needs: f, at: "30:11"}
- {point: 4, needs: f, at: "31:11"}
assigned:
  0: ""
  1: ""
  2: ""
  3: f
  4: f
  5: f
unassigned:
  0: f
  1: f
  2: f
  3: ""
  4: f
  5: ""
tree: |-
  ; InstanceInitialisers.TwiceInBlocks.TwiceInBlocks(int)
  (routine
   (finals f)
   (out f)
   (declare f)
   (let f @30:11)
   (let f @31:11)
   (exit (read f @33:32)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
