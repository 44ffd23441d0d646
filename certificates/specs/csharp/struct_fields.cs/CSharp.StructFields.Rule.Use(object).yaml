format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_fields.cs", sha256: a546e84dd7eeb3c9c7e085bdacd9efc1eb8bccae9f84540f9e4b38f10fd40a27, span: [9, 5, 9, 38]}
method: "CSharp.StructFields.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
