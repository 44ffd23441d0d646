format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/jumps.cs", sha256: f3d330511bb6c7f5a0de0120787b31e5e21c58a09b7d55f4df57f63c24cd557f, span: [10, 5, 10, 38]}
method: "CSharp.Jumps.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
