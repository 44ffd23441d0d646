format: 3
producer: daverify 0.3.0
source: {path: "specs/java/JavacFaults.java", sha256: babd40230aab6ca93fe99ba7f17301d459edb3156a8baa5ae40b56a8da2b4527, span: [41, 5, 47, 6]}
method: "JavacFaults.staticInitialiserThatThrows()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v
edges:
- {from: 0, to: 1, why: "46:9 jump"}
reads:
- {point: 0, needs: v, at: "46:16", witness: {variable: v, path: [0]}}
assigned:
  0: ""
  1: ""
tree: |-
  ; JavacFaults.staticInitialiserThatThrows()
  (routine (declare v) (read v @46:16) (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
