format: 3
producer: daverify 0.3.0
source: {path: "javac/StaticInitialiserThatThrows.java", sha256: e7ae85b40ccf81a4f29f776caf6ac39bc26711decf18466b1076455a56c9aedf, span: [3, 5, 11, 6]}
method: "StaticInitialiserThatThrows.m()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: x read
edges:
- {from: 0, to: 1, assigns: read, why: "10:16 store"}
reads:
- {point: 0, needs: x, at: "10:23", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: read
tree: |-
  ; StaticInitialiserThatThrows.m()
  (routine (declare x) (declare read) (read x @10:23) (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
