format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Assignments.java", sha256: e67325fdce983cb400ad8a69d9a1d7f46e7267926b357cee816b850279a7afd0, span: [7, 5, 11, 6]}
method: "Assignments.plain()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "9:10 store"}
- {from: 1, to: 2, assigns: v, why: "10:16 store"}
- {from: 2, to: 3, why: "10:9 jump"}
reads:
- {point: 1, needs: v, at: "10:16"}
assigned:
  0: ""
  1: v
  2: v
  3: v
tree: |-
  ; Assignments.plain()
  (routine (let v) (read v @10:16) (assign v) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
