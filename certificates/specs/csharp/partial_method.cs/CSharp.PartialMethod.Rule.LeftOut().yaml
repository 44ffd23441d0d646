format: 1
producer: daverify 0.1.0
source: {path: "specs/csharp/partial_method.cs", sha256: "0486f42f698b10bbba308e2f8cb1d2e8b914755c97de47ebaa96effb153a2dbb", span: [21, 5, 26, 6]}
method: "CSharp.PartialMethod.Rule.LeftOut()"
rules: csharp
claim: exact
symbols: ""
assumptions:
- "a partial method that no other file implements: `Absent`"
verdict: rejected
variables: x
edges: []
reads:
- {point: 0, needs: x, at: "25:13", witness: {variable: x, path: [0]}}
assigned:
  0: ""
queries:
- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
