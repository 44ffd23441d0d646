format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: "6222e88edca4bd47a9302ad004e2ed100d975015c45072465b7e49e79c3b9375", span: [22, 9, 22, 35]}
method: "EnumsAndRecords.ReadsField.ReadsField(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: f
finals: f
edges:
- {from: 0, to: 1, resets: f, why: "21:27 declare"}
reads:
- {point: 1, needs: f, at: "22:30", witness: {variable: f, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: f
  1: f
tree: |-
  ; EnumsAndRecords.ReadsField.ReadsField(int)
  (routine (finals f) (declare f) (read f @22:30))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
