format: 3
producer: daverify 0.3.0
source: {path: "specs/java/InstanceInitialisers.java", sha256: "66e45db441f493bdd3020370d8871de0a4acc6fa0835af36777586cbc7130301", span: [24, 9, 24, 34]}
method: "InstanceInitialisers.ReadTooEarly.ReadTooEarly()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "22:19 declare"}
- {from: 1, to: 2, assigns: f, why: "24:26 store"}
reads:
- {point: 2, needs: f, at: "24:33"}
stores:
- {point: 1, needs: f, at: "24:26"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f
  1: f
  2: ""
tree: |-
  ; InstanceInitialisers.ReadTooEarly.ReadTooEarly()
  (routine (finals f) (out f) (let f @24:26) (exit (read f @24:33)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
