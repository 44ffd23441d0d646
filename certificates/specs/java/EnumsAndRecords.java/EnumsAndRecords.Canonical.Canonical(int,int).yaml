format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: "6222e88edca4bd47a9302ad004e2ed100d975015c45072465b7e49e79c3b9375", span: [26, 9, 28, 10]}
method: "EnumsAndRecords.Canonical.Canonical(int, int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f g
finals: f g
edges:
- {from: 0, to: 1, resets: f g, why: "25:26 declare"}
- {from: 1, to: 2, assigns: f, why: "27:17 store"}
reads:
- {point: 2, needs: f, at: "28:9"}
- {point: 2, needs: g, at: "28:9", witness: {variable: g, path: [0, 1, 2]}}
stores:
- {point: 1, needs: f, at: "27:17"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f g
  1: f g
  2: g
tree: |-
  ; EnumsAndRecords.Canonical.Canonical(int, int)
  (routine
   (finals f g)
   (out f g)
   (declare f g)
   (assign f @27:17)
   (exit (read f @28:9) (read g @28:9)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
