format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: "6222e88edca4bd47a9302ad004e2ed100d975015c45072465b7e49e79c3b9375", span: [11, 23, 11, 28]}
method: "EnumsAndRecords.Planet$2.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: moons
finals: moons
edges:
- {from: 0, to: 1, resets: moons, why: "11:23 declare"}
reads:
- {point: 1, needs: moons, at: "11:23", witness: {variable: moons, path: [0, 1]}}
stores: []
assigned:
  0: ""
  1: ""
unassigned:
  0: moons
  1: moons
tree: |-
  ; EnumsAndRecords.Planet$2.<initialiser>
  (routine
   (finals moons)
   (out moons)
   (declare moons)
   (exit (read moons @11:23)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
