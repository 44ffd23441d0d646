format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_expression.cs", sha256: "0ddf0077760217b2c5c7ce020c8b65b30720984e17bfd1f085480f2306d191bd", span: [10, 5, 10, 55]}
method: "CSharp.SwitchExpression.Rule.Set(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: value
edges:
- {from: 0, to: 1, assigns: value, why: "10:40 store"}
reads:
- {point: 1, needs: value, at: "10:39"}
assigned:
  0: ""
  1: value
tree: |-
  ; CSharp.SwitchExpression.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @10:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
