format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/declaration.cs", sha256: "1bda67ea23bc32d32bc0ec97c1e1bc41b6306f8967ef5d922f9a455969db4585", span: [9, 5, 9, 38]}
method: "CSharp.Declaration.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
