format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/outside_type.cs", sha256: "625e391d2727234d108690289367b5631891cffd84ec529da7ac436070d46d23", span: [9, 5, 9, 38]}
method: "CSharp.OutsideType.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
