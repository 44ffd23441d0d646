format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_hidden_fields.cs", sha256: "05f6a8e602bc40aabd4cef7c832cb6dce4e4484989b57fb4e740fa635c027751", span: [11, 37, 11, 55]}
method: CSharp.StructHiddenFields.Rule.Computed.B.get
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
