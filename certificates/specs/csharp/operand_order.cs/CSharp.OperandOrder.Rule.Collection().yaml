format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/operand_order.cs", sha256: fe3d0b2705bb78d065266e3f9165fe572a7c20e9ae44518910339de6ad3bb1f9, span: [24, 5, 28, 6]}
method: "CSharp.OperandOrder.Rule.Collection()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x items
edges:
- {from: 0, to: 1, assigns: x, why: "27:27 store"}
- {from: 1, to: 2, assigns: items, why: "27:15 store"}
reads:
- {point: 0, needs: x, at: "27:24", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
  2: x items
tree: |-
  ; CSharp.OperandOrder.Rule.Collection()
  (routine
   (declare x)
   (declare items)
   (read x @27:24)
   (assign x)
   (assign items))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
