format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_overload.cs", sha256: "68bc130b2c469fe5a0b25b066bf482a9f76ca420f1e66911184852787c021120", span: [12, 5, 12, 60]}
method: "CSharp.ConditionalOverload.Rule.Note(long)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
