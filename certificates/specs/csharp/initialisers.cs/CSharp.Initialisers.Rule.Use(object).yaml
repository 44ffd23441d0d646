format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initialisers.cs", sha256: fd6402c3b61710e7cb1ec8ae7c85f632a8ac153d013cd24748495538c3c24c18, span: [9, 5, 9, 38]}
method: "CSharp.Initialisers.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
