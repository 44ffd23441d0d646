format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/struct_library.cs", sha256: "48b5cd00cb4a068ffcaaa4c7221c1f3363005307d64f56c2d412d6a70f4b8257", span: [18, 5, 24, 6]}
method: "CSharp.StructLibrary.Rule.PublicFields()"
rules: csharp
claim: exact
symbols: ""
verdict: proved
variables: v.X v.Y
edges:
- {from: 0, to: 1, assigns: v.X, why: "21:9 store"}
- {from: 1, to: 2, assigns: v.Y, why: "22:9 store"}
reads:
- {point: 2, needs: v.X v.Y, at: "23:13"}
assigned:
  0: ""
  1: v.X
  2: v.X v.Y
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
