format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [44, 9, 44, 24]}
method: "InstanceInitialisers.NeverEnds.NeverEnds()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "42:19 declare"}
reads:
- {point: 2, needs: f, at: "44:23"}
stores: []
assigned:
  0: ""
  1: ""
  2: "*"
unassigned:
  0: f
  1: f
  2: f
tree: |-
  ; InstanceInitialisers.NeverEnds.NeverEnds()
  (routine
   (finals f)
   (out f)
   (declare f)
   (if true (throw))
   (exit (read f @44:23)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
