format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/struct_library.cs", sha256: "48b5cd00cb4a068ffcaaa4c7221c1f3363005307d64f56c2d412d6a70f4b8257", span: [12, 5, 16, 6]}
method: "CSharp.StructLibrary.Rule.OnlyAReference()"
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
