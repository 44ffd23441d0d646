format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/logical_operators.cs", sha256: f4e38aabadf8be5e0ba23b5905b5d237dcf25435e36fdb331f4d37ba98692530, span: [9, 5, 9, 38]}
method: "CSharp.LogicalOperators.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
