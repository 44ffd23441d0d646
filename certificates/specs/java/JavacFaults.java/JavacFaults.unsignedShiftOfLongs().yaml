format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: babd40230aab6ca93fe99ba7f17301d459edb3156a8baa5ae40b56a8da2b4527, span: [49, 5, 53, 6]}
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
