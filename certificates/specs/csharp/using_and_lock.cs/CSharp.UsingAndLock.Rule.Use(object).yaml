format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/using_and_lock.cs", sha256: "1125cfde3417ec9aaf3120ae498444fe48cc1a10649315ead07d0be01493eb9e", span: [10, 5, 10, 38]}
method: "CSharp.UsingAndLock.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
