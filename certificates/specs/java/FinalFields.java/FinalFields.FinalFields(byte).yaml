format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [30, 5, 33, 6]}
method: "FinalFields.FinalFields(byte)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f copy
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: f, why: "31:9 store"}
- {from: 2, to: 3, assigns: copy, why: "32:13 store"}
reads:
- {point: 2, needs: f, at: "32:20"}
stores:
- {point: 1, needs: f, at: "31:9"}
assigned:
  0: ""
  1: ""
  2: f
  3: f copy
unassigned:
  0: f
  1: f
  2: ""
  3: ""
tree: |-
  ; FinalFields.FinalFields(byte)
  (routine
   (finals f)
   (out f)
   (let f @31:9)
   (declare copy)
   (read f @32:20)
   (assign copy))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
