format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/struct_constructor.cs", sha256: "0f5e7b1a745c33434ba3b06f8901d120a9d8d81bc8339e0e55f656ee94425331", span: [12, 9, 12, 47]}
method: "CSharp.StructConstructor.Rule.Pair.Pair(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
