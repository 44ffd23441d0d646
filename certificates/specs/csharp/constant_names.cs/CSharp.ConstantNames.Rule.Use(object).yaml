format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/constant_names.cs", sha256: "7779533936194115f2660581b9671164a4db456ebffa4a98d35a6e5601dc9ed1", span: [9, 5, 9, 38]}
method: "CSharp.ConstantNames.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
