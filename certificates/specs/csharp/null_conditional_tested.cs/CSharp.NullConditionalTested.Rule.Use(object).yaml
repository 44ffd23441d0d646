format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional_tested.cs", sha256: "4efc1699ae88af14570090543f84b3891e89eec10f155dbef96cebff36c7fe2c", span: [9, 5, 9, 38]}
method: "CSharp.NullConditionalTested.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
