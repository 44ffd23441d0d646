format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/params_collection.cs", sha256: "89d56ef298cc98bd512858c097603be99b43e76b2ed0895874c2dec7a6726cdd", span: [23, 5, 28, 6]}
method: "CSharp.ParamsCollection.Rule.Array()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges: []
reads:
- {point: 0, needs: x, at: "27:13", witness: {variable: x, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.ParamsCollection.Rule.Array()
  (routine (declare x) (if false (assign x)) (read x @27:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
