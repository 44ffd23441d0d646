format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/try_finally.cs", sha256: ea5657f0f767b4cb16d9eec1e3e119e4795261226d424cb0b6785bee99d7d95b, span: [9, 5, 9, 38]}
method: "CSharp.TryFinally.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
