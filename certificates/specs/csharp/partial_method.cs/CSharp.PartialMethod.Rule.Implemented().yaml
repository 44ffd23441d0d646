format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/partial_method.cs", sha256: "0486f42f698b10bbba308e2f8cb1d2e8b914755c97de47ebaa96effb153a2dbb", span: [14, 5, 19, 6]}
method: "CSharp.PartialMethod.Rule.Implemented()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "17:17 store"}
reads:
- {point: 1, needs: x, at: "18:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.PartialMethod.Rule.Implemented()
  (routine (let x) (read x @18:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
