format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: "2a720385bb6b10240d93aa1a2666b44a7d6c2338afcce0c2cfe0326246ab8518", span: [49, 5, 53, 6]}
method: "JavacFaults.unsignedShiftOfLongs()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "51:29 store"}
- {from: 1, to: 2, why: "52:9 jump"}
reads:
- {point: 1, needs: v, at: "52:16"}
assigned:
  0: ""
  1: v
  2: v
tree: |-
  ; JavacFaults.unsignedShiftOfLongs()
  (routine (declare v) (if true (assign v)) (read v @52:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
