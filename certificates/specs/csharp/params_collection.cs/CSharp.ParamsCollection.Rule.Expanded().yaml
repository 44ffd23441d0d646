format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/params_collection.cs", sha256: "89d56ef298cc98bd512858c097603be99b43e76b2ed0895874c2dec7a6726cdd", span: [16, 5, 21, 6]}
method: "CSharp.ParamsCollection.Rule.Expanded()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "19:14 store"}
reads:
- {point: 1, needs: x, at: "20:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.ParamsCollection.Rule.Expanded()
  (routine (let x) (read x @20:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
