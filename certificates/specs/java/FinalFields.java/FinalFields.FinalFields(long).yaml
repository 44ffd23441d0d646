format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [12, 5, 15, 6]}
method: "FinalFields.FinalFields(long)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, why: "13:13 true"}
- {from: 1, to: 3, why: "13:13 false"}
- {from: 3, to: 4, assigns: f, why: "14:9 store"}
- {from: 4, to: 5}
- {from: 2, to: 5, why: "13:20 jump"}
reads:
- {point: 4, needs: f, at: "15:5"}
- {point: 2, needs: f, at: "13:20", witness: {variable: f, path: [0, 1, 2]}}
stores:
- {point: 3, needs: f, at: "14:9"}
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
  ; FinalFields.FinalFields(long)
  (routine
   (finals f)
   (out f)
   (declare f)
   (if ? (return (read f @13:20)))
   (assign f @14:9)
   (exit (read f @15:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
