format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [35, 5, 38, 6]}
method: "FinalFields.FinalFields(float)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: f, why: "36:9 store"}
- {from: 2, to: 3, assigns: f, why: "37:9 store"}
reads: []
stores:
- {point: 1, needs: f, at: "36:9"}
- {point: 2, needs: f, at: "37:9", witness: {variable: f, path: [0, 1, 2]}}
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
  ; FinalFields.FinalFields(float)
  (routine (finals f) (out f) (let f @36:9) (assign f @37:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
