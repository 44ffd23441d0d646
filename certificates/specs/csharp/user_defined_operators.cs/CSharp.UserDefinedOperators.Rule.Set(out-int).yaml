format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/user_defined_operators.cs", sha256: ac41f257e768ac8ebda3114a4d7e80289d044399aa7b1dcc59c7ba1dca5afcef, span: [10, 5, 10, 55]}
method: "CSharp.UserDefinedOperators.Rule.Set(out int)"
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
  ; CSharp.UserDefinedOperators.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @10:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
