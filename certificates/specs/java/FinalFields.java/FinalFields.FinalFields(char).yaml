format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [21, 5, 24, 6]}
method: "FinalFields.FinalFields(char)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f early
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: early, why: "22:13 store"}
- {from: 2, to: 3, assigns: f, why: "23:9 store"}
reads:
- {point: 1, needs: f, at: "22:25", witness: {variable: f, path: [0, 1]}}
- {point: 3, needs: f, at: "24:5"}
stores:
- {point: 2, needs: f, at: "23:9"}
assigned:
  0: ""
  1: ""
  2: early
  3: f early
unassigned:
  0: f
  1: f
  2: f
  3: ""
tree: |-
  ; FinalFields.FinalFields(char)
  (routine
   (finals f)
   (out f)
   (declare f)
   (declare early)
   (read f @22:25)
   (assign early)
   (assign f @23:9)
   (exit (read f @24:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
