format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/tuple.cs", sha256: c5f322774a89de008fb07e7f045c544360a009cb6f8107587993f3ae4e052e17, span: [9, 5, 9, 38]}
method: "CSharp.Tuple.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
