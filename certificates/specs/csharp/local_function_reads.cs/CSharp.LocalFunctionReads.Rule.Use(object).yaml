format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_reads.cs", sha256: a5f95d240833d9e9d2e056d22ed9056c6655a7d86b5402cd7f59ee422f19fbde, span: [10, 5, 10, 38]}
method: "CSharp.LocalFunctionReads.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
