format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/arguments.cs", sha256: "4bb0dd95cf15133d6044a3dcaa0ba6690e062878b4c1f29aa29750c03e4a6de2", span: [9, 5, 9, 38]}
method: "CSharp.Arguments.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
