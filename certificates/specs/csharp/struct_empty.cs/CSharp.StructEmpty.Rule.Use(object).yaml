format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_empty.cs", sha256: "5f0b03f5a5dcaced59deba39a75c1059701f6bbe315631c467d88ce1f8a32591", span: [9, 5, 9, 38]}
method: "CSharp.StructEmpty.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
