format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/deconstruction.cs", sha256: "5cbe7486c24909d3241c57c1bef908f6bace4df90312ee68aa9f84b56778f9fd", span: [9, 5, 9, 38]}
method: "CSharp.Deconstruction.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
