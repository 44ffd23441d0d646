format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/compared_with_constant.cs", sha256: f7c66df08831b6611212d613a6d5955c85224a6a85d9481f4f9f4dfffafa223e, span: [10, 5, 10, 55]}
method: "CSharp.ComparedWithConstant.Rule.Set(out int)"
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
  ; CSharp.ComparedWithConstant.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @10:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
