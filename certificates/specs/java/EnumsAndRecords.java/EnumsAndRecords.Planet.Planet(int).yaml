format: 3
producer: daverify 0.3.0
source: {path: "specs/java/EnumsAndRecords.java", sha256: "6222e88edca4bd47a9302ad004e2ed100d975015c45072465b7e49e79c3b9375", span: [14, 9, 14, 50]}
method: "EnumsAndRecords.Planet.Planet(int)"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: order
finals: order
edges:
- {from: 0, to: 1, resets: order, why: "13:19 declare"}
- {from: 1, to: 2, assigns: order, why: "14:33 store"}
reads:
- {point: 2, needs: order, at: "14:49"}
stores:
- {point: 1, needs: order, at: "14:33"}
assigned:
  0: ""
  1: ""
  2: order
unassigned:
  0: order
  1: order
  2: ""
tree: |-
  ; EnumsAndRecords.Planet.Planet(int)
  (routine
   (finals order)
   (out order)
   (let order @14:33)
   (exit (read order @14:49)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
- {sets: unassigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
