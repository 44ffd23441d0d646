format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/try_catch.cs", sha256: "122bf04be84c7a34acf809e4d49c0d497129483816217c781ef497df89fe5a5f", span: [9, 5, 9, 38]}
method: "CSharp.TryCatch.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
