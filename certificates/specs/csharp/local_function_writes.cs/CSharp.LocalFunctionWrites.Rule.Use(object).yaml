format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_writes.cs", sha256: "68121d2782934bc8849288a06a27e230a61faff61ab7eb9bf19ef4c1d3180ba3", span: [10, 5, 10, 38]}
method: "CSharp.LocalFunctionWrites.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
