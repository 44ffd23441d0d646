format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/logical_operators.cs", sha256: f4e38aabadf8be5e0ba23b5905b5d237dcf25435e36fdb331f4d37ba98692530, span: [10, 5, 10, 55]}
method: "CSharp.LogicalOperators.Rule.Set(out int)"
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
  ; CSharp.LogicalOperators.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @10:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
