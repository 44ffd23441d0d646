format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/yield_and_await.cs", sha256: "8311e8fd5ee970976ff0bbd83bbc01220226bf737b77914f91ea8efa0973ac7f", span: [9, 5, 9, 38]}
method: "CSharp.YieldAndAwait.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
