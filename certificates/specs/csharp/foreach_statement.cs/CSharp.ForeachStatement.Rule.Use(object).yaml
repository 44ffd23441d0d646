format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/foreach_statement.cs", sha256: a665edb86b9236e771af262c6e5527f0b6b5d292e69190d4259793f879b6e4c6, span: [9, 5, 9, 38]}
method: "CSharp.ForeachStatement.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
