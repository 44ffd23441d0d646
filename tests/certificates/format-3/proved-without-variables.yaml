format: 3
producer: daverify 0.3.0
source: {path: A.cs, sha256: e439ce2b5b965a8bdd3084c5e3c672528924f80f83a0c8d235e68c44483b2301, span: [1, 24, 1, 51]}
method: "A.M(bool)"
rules: csharp
claim: exact
symbols: "#6efc9789f02db624"
language_version: "14"
verdict: proved
variables: ""
