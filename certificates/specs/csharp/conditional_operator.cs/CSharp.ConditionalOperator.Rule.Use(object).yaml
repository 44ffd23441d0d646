format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_operator.cs", sha256: a55628e31c84ac020d11971017a90c60c44a8f144453c983dfa20649ff5582dc, span: [9, 5, 9, 38]}
method: "CSharp.ConditionalOperator.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
