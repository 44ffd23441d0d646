format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_exhaustive.cs", sha256: "221af944d7ed6dc211dd6357524bcc41d0ad1242ec0683f1f0e3d2bfdd57ebe7", span: [9, 5, 9, 38]}
method: "CSharp.SwitchExhaustive.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
