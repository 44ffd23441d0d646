format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional.cs", sha256: adf798e30d1c18e0c53f9c2e0ecd5d71ac6b291e1efe18045e2e6feddf6a1399, span: [9, 5, 9, 38]}
method: "CSharp.NullConditional.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
