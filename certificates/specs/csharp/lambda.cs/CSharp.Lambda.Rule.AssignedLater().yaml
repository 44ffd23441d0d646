format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/lambda.cs", sha256: "56b2b0c9bf4f14483dc6a2d918da687ee60de43ad11f49badabd39d1a381c8e8", span: [18, 5, 23, 6]}
method: "CSharp.Lambda.Rule.AssignedLater()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x act
edges:
- {from: 0, to: 1, why: "21:22 lambda"}
- {from: 0, to: 2, assigns: act, why: "21:16 store"}
- {from: 2, to: 3, assigns: x, why: "22:9 store"}
reads:
- {point: 1, needs: x, at: "21:32", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: ""
  2: act
  3: x act
tree: |-
  ; CSharp.Lambda.Rule.AssignedLater()
  (routine
   (declare x)
   (declare act)
   (lambda (read x @21:32))
   (assign act)
   (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
