format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/lambda_parameter_modifiers.cs", sha256: df2e89e13c2cb725dc5f292d7a042c12791b2d8029cd48c940d00c268b034ff9, span: [12, 5, 15, 6]}
method: "CSharp.LambdaParameterModifiers.Rule.Filled()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: fill pair.Item1 pair.Item2
edges:
- {from: 0, to: 1, why: "14:23 lambda"}
- {from: 0, to: 1, grants: fill, why: "14:23 unreached"}
- {from: 1, to: 2, assigns: pair.Item1, why: "14:39 store"}
- {from: 2, to: 3, assigns: pair.Item2, why: "14:55 store"}
- {from: 0, to: 4, assigns: fill, why: "14:16 store"}
reads:
- {point: 3, needs: pair.Item1 pair.Item2, at: "14:37"}
assigned:
  0: ""
  1: ""
  2: pair.Item1
  3: pair.Item1 pair.Item2
  4: fill
tree: |-
  ; CSharp.LambdaParameterModifiers.Rule.Filled()
  (routine
   (declare fill)
   (lambda
    (own pair.Item1 pair.Item2)
    (out pair.Item1 pair.Item2)
    (declare pair.Item1 pair.Item2)
    (assign pair.Item1)
    (assign pair.Item2)
    (exit (read pair.Item1 pair.Item2 @14:37)))
   (assign fill))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
