format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_constant.cs", sha256: "53cc1956bf27206bec286eafa597fcb0502af630407d17036b0d01c0cfba86e4", span: [9, 5, 9, 38]}
method: "CSharp.SwitchConstant.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
