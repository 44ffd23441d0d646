format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [30, 9, 31, 19]}
method: "InstanceInitialisers.TwiceInBlocks.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "29:19 declare"}
- {from: 1, to: 2, assigns: f, why: "30:11 store"}
- {from: 2, to: 3, assigns: f, why: "31:11 store"}
reads: []
stores:
- {point: 1, needs: f, at: "30:11"}
- {point: 2, needs: f, at: "31:11", witness: {variable: f, path: [0, 1, 2]}}
assigned:
  0: ""
  1: ""
  2: f
  3: f
unassigned:
  0: f
  1: f
  2: ""
  3: ""
tree: |-
  ; InstanceInitialisers.TwiceInBlocks.<initialiser>
  (routine (finals f) (let f @30:11) (assign f @31:11))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
