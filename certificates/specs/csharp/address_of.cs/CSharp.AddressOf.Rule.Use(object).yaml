format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/address_of.cs", sha256: "0518765eff063ec0b32a8b0a973e03478f9d944f97563ada3fddffe768ea36e7", span: [9, 5, 9, 38]}
method: "CSharp.AddressOf.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
