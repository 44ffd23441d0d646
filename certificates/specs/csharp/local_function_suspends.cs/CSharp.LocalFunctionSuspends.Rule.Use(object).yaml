format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/local_function_suspends.cs", sha256: "9dd38cd16734ac7264535fc4bf70b5836db6da946b1e294904f262e171591880", span: [9, 5, 9, 38]}
method: "CSharp.LocalFunctionSuspends.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
