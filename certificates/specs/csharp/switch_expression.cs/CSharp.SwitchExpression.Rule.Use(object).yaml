format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_expression.cs", sha256: "0ddf0077760217b2c5c7ce020c8b65b30720984e17bfd1f085480f2306d191bd", span: [9, 5, 9, 38]}
method: "CSharp.SwitchExpression.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
