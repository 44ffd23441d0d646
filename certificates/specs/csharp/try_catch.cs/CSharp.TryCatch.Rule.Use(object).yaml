format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/try_catch.cs", sha256: "122bf04be84c7a34acf809e4d49c0d497129483816217c781ef497df89fe5a5f", span: [9, 5, 9, 38]}
method: "CSharp.TryCatch.Rule.Use(object)"
rules: csharp
claim: exact
symbols: ""
verdict: proved
variables: ""
edges: []
reads: []
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
