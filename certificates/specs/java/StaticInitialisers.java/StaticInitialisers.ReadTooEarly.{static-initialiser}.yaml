format: 3
producer: daverify 0.3.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "78974ae75e91f7565e3796ba757246efd573fe8055c9f047e4510e70437f58b8", span: [14, 26, 16, 26]}
method: "StaticInitialisers.ReadTooEarly.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "14:26 declare"}
- {from: 1, to: 2, assigns: F, why: "16:18 store"}
reads:
- {point: 1, needs: F, at: "15:27", witness: {variable: F, path: [0, 1]}}
- {point: 2, needs: F, at: "14:26"}
stores:
- {point: 1, needs: F, at: "16:18"}
assigned:
  0: ""
  1: ""
  2: F
unassigned:
  0: F
  1: F
  2: ""
tree: |-
  ; StaticInitialisers.ReadTooEarly.<static initialiser>
  (routine
   (finals F)
   (out F)
   (declare F)
   (read F @15:27)
   (assign F @16:18)
   (exit (read F @14:26)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
