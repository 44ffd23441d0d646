format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/catch_filter.cs", sha256: "45dd1fea6b2ac79a0c34b65ab49060c377d637394c01131dd8498b5745dd7f78", span: [10, 5, 10, 38]}
method: "CSharp.CatchFilter.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
