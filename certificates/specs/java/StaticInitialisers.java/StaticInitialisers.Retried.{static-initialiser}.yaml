format: 3
producer: daverify 0.3.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "78974ae75e91f7565e3796ba757246efd573fe8055c9f047e4510e70437f58b8", span: [20, 26, 27, 10]}
method: "StaticInitialisers.Retried.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "20:26 declare"}
- {from: 1, to: 2, assigns: F, why: "23:17 store"}
- {from: 1, to: 3, why: "24:15 catch"}
- {from: 2, to: 3, why: "24:15 catch"}
- {from: 3, to: 4, assigns: F, why: "25:17 store"}
- {from: 2, to: 5}
- {from: 4, to: 5}
reads:
- {point: 5, needs: F, at: "20:26"}
stores:
- {point: 1, needs: F, at: "23:17"}
- {point: 3, needs: F, at: "25:17", witness: {variable: F, path: [0, 1, 2, 3]}}
assigned:
  0: ""
  1: ""
  2: F
  3: ""
  4: F
  5: F
unassigned:
  0: F
  1: F
  2: ""
  3: ""
  4: ""
  5: ""
tree: |-
  ; StaticInitialisers.Retried.<static initialiser>
  (routine
   (finals F)
   (out F)
   (declare F)
   (try (assign F @23:17) (catch true (assign F @25:17)))
   (exit (read F @20:26)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
