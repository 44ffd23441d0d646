format: 3
producer: daverify 0.3.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "78974ae75e91f7565e3796ba757246efd573fe8055c9f047e4510e70437f58b8", span: [31, 26, 31, 27]}
method: "StaticInitialisers.WithoutConstructor.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "31:26 declare"}
reads:
- {point: 1, needs: F, at: "31:26", witness: {variable: F, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: F
  1: F
tree: |-
  ; StaticInitialisers.WithoutConstructor.<static initialiser>
  (routine (finals F) (out F) (declare F) (exit (read F @31:26)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
