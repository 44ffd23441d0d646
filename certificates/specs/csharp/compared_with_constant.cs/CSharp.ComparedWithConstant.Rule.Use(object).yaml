format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/compared_with_constant.cs", sha256: f7c66df08831b6611212d613a6d5955c85224a6a85d9481f4f9f4dfffafa223e, span: [9, 5, 9, 38]}
method: "CSharp.ComparedWithConstant.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
