format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Assignments.java", sha256: e67325fdce983cb400ad8a69d9a1d7f46e7267926b357cee816b850279a7afd0, span: [28, 5, 31, 6]}
method: "Assignments.qualified()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges: []
reads:
- {point: 0, needs: v, at: "30:9", witness: {variable: v, path: [0]}}
assigned:
  0: ""
tree: |-
  ; Assignments.qualified()
  (routine (declare v) (read v @30:9))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
