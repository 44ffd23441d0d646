format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/dead_code_after_lambda.cs", sha256: "24c66e3b7f2a0468d07a527c5127d1813b578294fb2eaabccb71dd5a9f262d80", span: [12, 5, 18, 6]}
method: "CSharp.DeadCodeAfterLambda.Rule.InLaterBlock()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: act x
edges:
- {from: 0, to: 2, why: "15:9 jump"}
reads:
- {point: 1, needs: x, at: "17:22"}
assigned:
  0: ""
  1: "*"
  2: ""
tree: |-
  ; CSharp.DeadCodeAfterLambda.Rule.InLaterBlock()
  (routine (return) (let act) (declare x) (read x @17:22))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
