format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/while_statement.cs", sha256: "37efffa70db65ffcf8c0b08c020d2bd95607a48613f9fa02675d04bf726cfcc0", span: [9, 5, 9, 38]}
method: "CSharp.WhileStatement.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
