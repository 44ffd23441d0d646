format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/partial_method.cs", sha256: "0486f42f698b10bbba308e2f8cb1d2e8b914755c97de47ebaa96effb153a2dbb", span: [9, 5, 9, 38]}
method: "CSharp.PartialMethod.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
