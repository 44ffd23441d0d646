format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [37, 19, 38, 39]}
method: "InstanceInitialisers.DefaultConstructor.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "37:19 declare"}
- {from: 1, to: 2, why: "38:15 true"}
- {from: 1, to: 3, why: "38:15 false"}
- {from: 2, to: 4, assigns: f, why: "38:31 store"}
- {from: 4, to: 5}
- {from: 3, to: 5}
reads:
- {point: 5, needs: f, at: "37:19", witness: {variable: f, path: [0, 1, 3, 5]}}
stores:
- {point: 2, needs: f, at: "38:31"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: f
  5: ""
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
  5: ""
tree: |-
  ; InstanceInitialisers.DefaultConstructor.<initialiser>
  (routine
   (finals f)
   (out f)
   (declare f)
   (if ? (assign f @38:31))
   (exit (read f @37:19)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
