format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initial_state.cs", sha256: ddd6107652a84bd6873de86fe750410310da357ee671923eee424e83a8a29576, span: [9, 5, 9, 38]}
method: "CSharp.InitialState.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
