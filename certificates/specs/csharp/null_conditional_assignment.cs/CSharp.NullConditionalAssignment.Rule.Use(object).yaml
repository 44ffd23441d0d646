format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/null_conditional_assignment.cs", sha256: "29252ca279e0ca1fd79ffbdec1cba142350cab2bd9134cb45d5c06bd36b5da08", span: [10, 5, 10, 38]}
method: "CSharp.NullConditionalAssignment.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
