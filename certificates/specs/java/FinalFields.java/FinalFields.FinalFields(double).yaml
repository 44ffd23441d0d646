format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [40, 5, 43, 6]}
method: "FinalFields.FinalFields(double)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f early
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, why: "41:26 lambda"}
- {from: 1, to: 3, assigns: early, why: "41:18 store"}
- {from: 3, to: 4, assigns: f, why: "42:9 store"}
reads:
- {point: 2, needs: f, at: "41:51", witness: {variable: f, path: [0, 1, 2]}}
- {point: 4, needs: f, at: "43:5"}
stores:
- {point: 3, needs: f, at: "42:9"}
assigned:
  0: ""
  1: ""
  2: ""
  3: early
  4: f early
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: ""
tree: |-
  ; FinalFields.FinalFields(double)
  (routine
   (finals f)
   (out f)
   (declare f)
   (declare early)
   (lambda (read f @41:51))
   (assign early)
   (assign f @42:9)
   (exit (read f @43:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
