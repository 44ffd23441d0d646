format: 3
producer: daverify 0.3.0
source: {path: "specs/java/FinalFields.java", sha256: "23ffa88472c70cc4a2f2ef78aeaafaf81244271b77d5c7bfb2cfa9813c45e2fa", span: [45, 5, 53, 6]}
method: "FinalFields.FinalFields(boolean)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f inMethod inInitialiser
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "5:15 declare"}
- {from: 1, to: 2, assigns: inMethod, why: "46:16 store"}
- {from: 2, to: 3, why: "49:45 lambda"}
- {from: 2, to: 4, assigns: inInitialiser, why: "49:16 store"}
- {from: 4, to: 5, assigns: f, why: "52:9 store"}
reads:
- {point: 3, needs: f, at: "50:24", witness: {variable: f, path: [0, 1, 2, 3]}}
- {point: 5, needs: f, at: "53:5"}
stores:
- {point: 4, needs: f, at: "52:9"}
assigned:
  0: ""
  1: ""
  2: inMethod
  3: inMethod
  4: inMethod inInitialiser
  5: f inMethod inInitialiser
unassigned:
  0: f
  1: f
  2: f
  3: f
  4: f
  5: ""
tree: |-
  ; FinalFields.FinalFields(boolean)
  (routine
   (finals f)
   (out f)
   (declare f)
   (let inMethod)
   (declare inInitialiser)
   (lambda (read f @50:24))
   (assign inInitialiser)
   (assign f @52:9)
   (exit (read f @53:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
