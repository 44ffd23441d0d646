format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_method.cs", sha256: ebd2a3930d76dcbce1a90da54c459e6b9e6c47bdfe6368009e647c64e6a4f51c, span: [9, 5, 9, 38]}
method: "CSharp.ConditionalMethod.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
