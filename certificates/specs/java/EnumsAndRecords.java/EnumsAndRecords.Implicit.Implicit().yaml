format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: "6222e88edca4bd47a9302ad004e2ed100d975015c45072465b7e49e79c3b9375", span: [32, 9, 32, 32]}
method: "EnumsAndRecords.Implicit.Implicit()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "31:25 declare"}
- {from: 1, to: 2, assigns: f, why: "32:22 store"}
reads: []
stores:
- {point: 1, needs: f, at: "32:22"}
assigned:
  0: ""
  1: ""
  2: f
unassigned:
  0: f
  1: f
  2: ""
tree: |-
  ; EnumsAndRecords.Implicit.Implicit()
  (routine (finals f) (out f) (let f @32:22))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
