format: 3
producer: daverify 0.3.0
source: {path: A.cs, sha256: "37c6e98fb4396bb8f981d52b84a8cdf78bc1d4fb69a81177f5d402e8065a4a9f", span: [1, 11, 1, 66]}
method: "A.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "1:44 throw"}
- {from: 1, to: 2, assigns: x, why: "1:46 store"}
- {from: 0, to: 3, through: [1, 2], why: "1:44 finally"}
- {from: 3, to: 4, why: "1:55 jump"}
reads:
- {point: 3, needs: x, at: "1:62"}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
tree: |-
  ; A.M()
  (routine
   (declare x)
   (try-finally (do) (assign x))
   (read x @1:62)
   (return))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
