format: 3
producer: daverify 0.3.0
source: {path: "mcs/DeadLambda.cs", sha256: "35d1f6d63575393bb22d93895980e20284601258d3e2ebac01ae88970d6da221", span: [3, 5, 9, 6]}
method: "DeadLambda.M()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: f x read
edges:
- {from: 0, to: 1, grants: f, why: "5:27 unreached"}
- {from: 1, to: 2, assigns: read, why: "7:20 store"}
- {from: 0, to: 3, why: "4:9 jump"}
reads:
- {point: 1, needs: x, at: "7:27", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: f
  2: f read
  3: ""
tree: |-
  ; DeadLambda.M()
  (routine
   (return)
   (declare f)
   (lambda
    (own x read)
    (declare x)
    (declare read)
    (read x @7:27)
    (assign read))
   (assign f))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
