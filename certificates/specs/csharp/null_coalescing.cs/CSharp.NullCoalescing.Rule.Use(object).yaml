format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_coalescing.cs", sha256: ad52658286930bd985cd5c1e719784acdaedb6001c38ad9bddf57c8729e92bae, span: [9, 5, 9, 38]}
method: "CSharp.NullCoalescing.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
