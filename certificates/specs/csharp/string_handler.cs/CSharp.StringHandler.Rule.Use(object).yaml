format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/string_handler.cs", sha256: "37b9916d5b70439cd98c2ec554f81535c332912c53169fb559bcaa7612b3fbd9", span: [9, 5, 9, 38]}
method: "CSharp.StringHandler.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
