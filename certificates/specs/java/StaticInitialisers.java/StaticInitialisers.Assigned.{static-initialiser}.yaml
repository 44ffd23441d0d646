format: 3
producer: daverify 0.3.0
source: {path: "specs/java/StaticInitialisers.java", sha256: "78974ae75e91f7565e3796ba757246efd573fe8055c9f047e4510e70437f58b8", span: [7, 26, 10, 26]}
method: "StaticInitialisers.Assigned.<static initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: F
finals: F
edges:
- {from: 0, to: 1, resets: F, why: "7:26 declare"}
- {from: 1, to: 2, assigns: F, why: "10:18 store"}
reads:
- {point: 2, needs: F, at: "7:26"}
stores:
- {point: 1, needs: F, at: "10:18"}
assigned:
  0: ""
  1: ""
  2: F
unassigned:
  0: F
  1: F
  2: ""
tree: |-
  ; StaticInitialisers.Assigned.<static initialiser>
  (routine (finals F) (out F) (let F @10:18) (exit (read F @7:26)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
