format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/operand_order.cs", sha256: fe3d0b2705bb78d065266e3f9165fe572a7c20e9ae44518910339de6ad3bb1f9, span: [18, 5, 22, 6]}
method: "CSharp.OperandOrder.Rule.NamedArguments()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "21:24 store"}
reads:
- {point: 1, needs: x, at: "21:37"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.OperandOrder.Rule.NamedArguments()
  (routine (let x) (read x @21:37))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
