format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/operand_order.cs", sha256: fe3d0b2705bb78d065266e3f9165fe572a7c20e9ae44518910339de6ad3bb1f9, span: [10, 5, 10, 38]}
method: "CSharp.OperandOrder.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
