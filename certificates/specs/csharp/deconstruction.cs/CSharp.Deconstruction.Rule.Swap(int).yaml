format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/deconstruction.cs", sha256: "5cbe7486c24909d3241c57c1bef908f6bace4df90312ee68aa9f84b56778f9fd", span: [18, 5, 22, 6]}
method: "CSharp.Deconstruction.Rule.Swap(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "21:13 store"}
reads:
- {point: 0, needs: x, at: "21:19", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.Deconstruction.Rule.Swap(int)
  (routine (declare x) (read x @21:19) (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
