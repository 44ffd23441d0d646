format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/not_a_read.cs", sha256: c090787eb6deeca660ba9c5d7dc08bd9c7e6779edfc2451e0e480d6589a8c562, span: [10, 20, 10, 52]}
method: CSharp.NotARead.Rule.Colour.Red
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
