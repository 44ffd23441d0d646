format: 3
producer: daverify 0.3.0
source: {path: "roslyn/DeadCodeAfterLambda.cs", sha256: "121e4c2bd6cbb612137978bb5b8c73330a2224514462d82d9de79ee9b8af3fa8", span: [3, 5, 10, 6]}
method: "DeadCodeAfterLambda.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: f x read
edges:
- {from: 0, to: 2, why: "4:9 jump"}
reads:
- {point: 1, needs: x, at: "8:27"}
assigned:
  0: ""
  1: "*"
  2: ""
tree: |-
  ; DeadCodeAfterLambda.M()
  (routine
   (return)
   (let f)
   (declare x)
   (declare read)
   (read x @8:27)
   (assign read))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
