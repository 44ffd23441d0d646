format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/constant_condition.cs", sha256: "8cb675830c76bbf6cc6ed811ae137a14acf04cc23c1472ee9a89fc08439e279f", span: [9, 5, 9, 38]}
method: "CSharp.ConstantCondition.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
