format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_statement.cs", sha256: a1eef4f6ef0670e59ba8141cd41994e7e644ec0e9e8dc0da05f3a7614f383059, span: [9, 5, 9, 38]}
method: "CSharp.SwitchStatement.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
