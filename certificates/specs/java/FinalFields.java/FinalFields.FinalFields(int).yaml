format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [7, 5, 10, 6]}
method: "FinalFields.FinalFields(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, why: "8:13 true"}
- {from: 1, to: 3, why: "8:13 false"}
- {from: 3, to: 4, assigns: f, why: "9:13 store"}
reads:
- {point: 4, needs: f, at: "10:5"}
stores:
- {point: 3, needs: f, at: "9:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: ""
  4: f
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
tree: |-
  ; FinalFields.FinalFields(int)
  (routine
   (finals f)
   (out f)
   (declare f)
   (if ? (throw))
   (assign f @9:13)
   (exit (read f @10:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
