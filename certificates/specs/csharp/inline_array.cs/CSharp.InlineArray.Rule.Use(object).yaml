format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/inline_array.cs", sha256: "9894272a19b234f4ef3794a5e53d54cb3775aa68a12b97f34078b6156e161767", span: [9, 5, 9, 38]}
method: "CSharp.InlineArray.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
