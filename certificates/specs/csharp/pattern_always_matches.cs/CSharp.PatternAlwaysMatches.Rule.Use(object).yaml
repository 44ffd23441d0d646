format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/pattern_always_matches.cs", sha256: "0ccf7a0ba8a667813308623bf1f919254722ef1fd1e9d7a859916faf191319ac", span: [9, 5, 9, 38]}
method: "CSharp.PatternAlwaysMatches.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: ""
