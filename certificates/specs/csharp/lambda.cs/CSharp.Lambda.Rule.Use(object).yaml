format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/lambda.cs", sha256: "56b2b0c9bf4f14483dc6a2d918da687ee60de43ad11f49badabd39d1a381c8e8", span: [10, 5, 10, 38]}
method: "CSharp.Lambda.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
