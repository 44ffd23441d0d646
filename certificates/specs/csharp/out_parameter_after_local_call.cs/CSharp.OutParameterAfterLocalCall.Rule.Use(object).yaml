format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/out_parameter_after_local_call.cs", sha256: "19b9c450c62cd143838aae4093dc1f55cc7a52c69a4550f14ba6fe02c3f19a1c", span: [9, 5, 9, 38]}
method: "CSharp.OutParameterAfterLocalCall.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
