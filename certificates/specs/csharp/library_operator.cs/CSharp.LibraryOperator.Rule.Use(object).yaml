format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/library_operator.cs", sha256: "92a3437d9e3734f3cabd6ab29d04d243ed0b81ce3dd116c7625eae2814be0d24", span: [10, 5, 10, 38]}
method: "CSharp.LibraryOperator.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
