format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [26, 5, 28, 6]}
method: "FinalFields.FinalFields(FinalFields)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: f, why: "27:9 store"}
reads:
- {point: 2, needs: f, at: "28:5"}
stores:
- {point: 1, needs: f, at: "27:9"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f
  1: f
  2: ""
tree: |-
  ; FinalFields.FinalFields(FinalFields)
  (routine (finals f) (out f) (let f @27:9) (exit (read f @28:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
