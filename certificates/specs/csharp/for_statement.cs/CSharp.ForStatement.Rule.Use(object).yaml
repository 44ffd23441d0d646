format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/for_statement.cs", sha256: "52da2272ee6fbacef32d3be29342a0087b0de8147d6255b5dddb353f5a9887f3", span: [9, 5, 9, 38]}
method: "CSharp.ForStatement.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
