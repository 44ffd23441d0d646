format: 3
producer: daverify 0.3.0
source: {path: "specs/java/Assignments.java", sha256: e67325fdce983cb400ad8a69d9a1d7f46e7267926b357cee816b850279a7afd0, span: [33, 5, 37, 6]}
method: "Assignments.ownInitialiser()"
rules: java
claim: exact
symbols: ""
language_version: "25"
verdict: rejected
variables: v w
edges:
- {from: 0, to: 1, assigns: v, why: "34:18 store"}
- {from: 1, to: 2, assigns: v, why: "34:13 store"}
- {from: 2, to: 3, assigns: w, why: "35:13 store"}
- {from: 3, to: 4, why: "36:9 jump"}
reads:
- {point: 1, needs: v, at: "34:27"}
- {point: 2, needs: w, at: "35:17", witness: {variable: w, path: [0, 1, 2]}}
- {point: 3, needs: w, at: "36:16"}
assigned:
  0: ""
  1: v
  2: v
  3: v w
  4: v w
tree: |-
  ; Assignments.ownInitialiser()
  (routine
   (let v)
   (read v @34:27)
   (assign v)
   (declare w)
   (read w @35:17)
   (assign w)
   (read w @36:16)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
