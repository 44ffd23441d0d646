format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/do_statement.cs", sha256: "30ff89d0ca93a2db0613118252b87721ac976836c20b8f7dcd97a443ffdb1761", span: [9, 5, 9, 38]}
method: "CSharp.DoStatement.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
