format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/lambda.cs", sha256: "56b2b0c9bf4f14483dc6a2d918da687ee60de43ad11f49badabd39d1a381c8e8", span: [12, 5, 16, 6]}
method: "CSharp.Lambda.Rule.Captured()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x act
edges:
- {from: 0, to: 1, assigns: x, why: "14:13 store"}
- {from: 1, to: 2, why: "15:22 lambda"}
- {from: 1, to: 3, assigns: act, why: "15:16 store"}
reads:
- {point: 2, needs: x, at: "15:32"}
assigned:
  0: ""
  1: x
  2: x
  3: x act
tree: |-
  ; CSharp.Lambda.Rule.Captured()
  (routine (let x) (declare act) (lambda (read x @15:32)) (assign act))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
