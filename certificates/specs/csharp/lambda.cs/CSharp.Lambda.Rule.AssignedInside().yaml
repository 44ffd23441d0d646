format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/lambda.cs", sha256: "56b2b0c9bf4f14483dc6a2d918da687ee60de43ad11f49badabd39d1a381c8e8", span: [25, 5, 31, 6]}
method: "CSharp.Lambda.Rule.AssignedInside()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x act
edges:
- {from: 0, to: 1, why: "28:22 lambda"}
- {from: 1, to: 2, assigns: x, why: "28:28 store"}
- {from: 0, to: 3, assigns: act, why: "28:16 store"}
reads:
- {point: 3, needs: act, at: "29:9"}
- {point: 3, needs: x, at: "30:13", witness: {variable: x, path: [0, 3]}}
assigned:
  0: ""
  1: ""
  2: x
  3: act
tree: |-
  ; CSharp.Lambda.Rule.AssignedInside()
  (routine
   (declare x)
   (declare act)
   (lambda (assign x))
   (assign act)
   (read act @29:9)
   (read x @30:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
