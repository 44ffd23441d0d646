format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/if_statement.cs", sha256: "3f02dc3458fa5012e9024d4872c6e7c0e2003ee14784b4d389506d07d5e99675", span: [9, 5, 9, 38]}
method: "CSharp.IfStatement.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
