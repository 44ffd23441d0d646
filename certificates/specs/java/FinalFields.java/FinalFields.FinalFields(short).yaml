format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [17, 5, 19, 6]}
method: "FinalFields.FinalFields(short)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
reads:
- {point: 1, needs: f, at: "19:5", witness: {variable: f, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: f
  1: f
tree: |-
  ; FinalFields.FinalFields(short)
  (routine (finals f) (out f) (declare f) (exit (read f @19:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
