format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_guard.cs", sha256: eba59d5a217380e35899787830d6b61d5f982336870c5e1818cdc4f00465c135, span: [9, 5, 9, 38]}
method: "CSharp.SwitchGuard.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
