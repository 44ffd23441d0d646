format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_variables.cs", sha256: "3b49531b5f0f624ab9c9a4f9d09fd72efa05e61b673428d0c821a36b1cc7f0a7", span: [9, 5, 9, 38]}
method: "CSharp.PatternVariables.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
