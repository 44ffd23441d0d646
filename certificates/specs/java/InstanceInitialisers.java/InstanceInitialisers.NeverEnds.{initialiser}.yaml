format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [43, 9, 43, 41]}
method: "InstanceInitialisers.NeverEnds.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "42:19 declare"}
reads: []
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: f
  1: f
tree: |-
  ; InstanceInitialisers.NeverEnds.<initialiser>
  (routine (finals f) (declare f) (if true (throw)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
