format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/lambda_parameter_modifiers.cs", sha256: df2e89e13c2cb725dc5f292d7a042c12791b2d8029cd48c940d00c268b034ff9, span: [17, 5, 20, 6]}
method: "CSharp.LambdaParameterModifiers.Rule.HalfFilled()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: fill pair.Item1 pair.Item2
edges:
- {from: 0, to: 1, why: "19:23 lambda"}
- {from: 0, to: 1, grants: fill, why: "19:23 unreached"}
- {from: 1, to: 2, assigns: pair.Item1, why: "19:39 store"}
- {from: 0, to: 3, assigns: fill, why: "19:16 store"}
reads:
- {point: 2, needs: pair.Item1 pair.Item2, at: "19:37", witness: {variable: pair.Item2, path: [0, 1, 2]}}
assigned:
  0: ""
  1: ""
  2: pair.Item1
  3: fill
tree: |-
  ; CSharp.LambdaParameterModifiers.Rule.HalfFilled()
  (routine
   (declare fill)
   (lambda
    (own pair.Item1 pair.Item2)
    (out pair.Item1 pair.Item2)
    (declare pair.Item1 pair.Item2)
    (assign pair.Item1)
    (exit (read pair.Item1 pair.Item2 @19:37)))
   (assign fill))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
