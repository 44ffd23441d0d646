format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/query.cs", sha256: "65cdffc5ddf58c2256c00abe87f93bd52ce94b2b91b3b889d9b884f6723639ea", span: [10, 5, 10, 38]}
method: "CSharp.Query.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
