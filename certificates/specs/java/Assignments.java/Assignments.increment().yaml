format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Assignments.java", sha256: e67325fdce983cb400ad8a69d9a1d7f46e7267926b357cee816b850279a7afd0, span: [18, 5, 21, 6]}
method: "Assignments.increment()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "20:11 store"}
reads:
- {point: 0, needs: v, at: "20:11", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: v
tree: |-
  ; Assignments.increment()
  (routine (declare v) (read v @20:11) (assign v))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
