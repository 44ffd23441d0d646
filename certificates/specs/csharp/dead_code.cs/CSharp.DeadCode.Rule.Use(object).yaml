format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/dead_code.cs", sha256: e327a236d0166952d3370f5fe07a97387c888a69c63e1ced7e49829692a30288, span: [10, 5, 10, 38]}
method: "CSharp.DeadCode.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
