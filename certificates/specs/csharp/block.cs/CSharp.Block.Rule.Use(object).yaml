format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/block.cs", sha256: f1f9424f2241a05c6cb1689df2f8315e42030747aa05b8ad7216349797a572c2, span: [9, 5, 9, 38]}
method: "CSharp.Block.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
