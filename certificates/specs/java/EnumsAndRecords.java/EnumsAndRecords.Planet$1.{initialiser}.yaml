format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: "6222e88edca4bd47a9302ad004e2ed100d975015c45072465b7e49e79c3b9375", span: [7, 23, 8, 27]}
method: "EnumsAndRecords.Planet$1.<initialiser>"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: moons
finals: moons
edges:
- {from: 0, to: 1, resets: moons, why: "7:23 declare"}
- {from: 1, to: 2, assigns: moons, why: "8:15 store"}
reads:
- {point: 2, needs: moons, at: "7:23"}
stores:
- {point: 1, needs: moons, at: "8:15"}
assigned:
  0: ""
  1: ""
  2: moons
unassigned:
  0: moons
  1: moons
  2: ""
tree: |-
  ; EnumsAndRecords.Planet$1.<initialiser>
  (routine
   (finals moons)
   (out moons)
   (let moons @8:15)
   (exit (read moons @7:23)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
