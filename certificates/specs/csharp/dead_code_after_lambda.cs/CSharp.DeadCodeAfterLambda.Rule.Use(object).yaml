format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/dead_code_after_lambda.cs", sha256: "24c66e3b7f2a0468d07a527c5127d1813b578294fb2eaabccb71dd5a9f262d80", span: [10, 5, 10, 38]}
method: "CSharp.DeadCodeAfterLambda.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
