format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_or_widens.cs", sha256: c61857c4fbab8b2656532b604d7d4c24067187f654bf8a02d9755d195e743976, span: [9, 5, 9, 38]}
method: "CSharp.PatternOrWidens.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
