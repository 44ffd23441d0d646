format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/user_defined_operators.cs", sha256: ac41f257e768ac8ebda3114a4d7e80289d044399aa7b1dcc59c7ba1dca5afcef, span: [14, 9, 14, 59]}
method: "CSharp.UserDefinedOperators.Rule.Maybe.operator true(Maybe)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
