format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_library.cs", sha256: "9164408c33595cbffd066d8c6eac6ddb8372a8d1597bec86907cc98557343111", span: [10, 5, 10, 38]}
method: "CSharp.StructLibrary.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
