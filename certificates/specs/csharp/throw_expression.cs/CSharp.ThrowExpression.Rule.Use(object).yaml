format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/throw_expression.cs", sha256: aa08f1f828b51f6c2de46827be53a7fbc66a7e23764d9e6532ea7488e2539c40, span: [10, 5, 10, 38]}
method: "CSharp.ThrowExpression.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
