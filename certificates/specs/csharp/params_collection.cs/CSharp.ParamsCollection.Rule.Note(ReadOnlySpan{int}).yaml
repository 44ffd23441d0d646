format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/params_collection.cs", sha256: "89d56ef298cc98bd512858c097603be99b43e76b2ed0895874c2dec7a6726cdd", span: [13, 5, 13, 58]}
method: "CSharp.ParamsCollection.Rule.Note(ReadOnlySpan<int>)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
