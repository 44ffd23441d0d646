format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initial_state.cs", sha256: ddd6107652a84bd6873de86fe750410310da357ee671923eee424e83a8a29576, span: [16, 5, 20, 6]}
method: "CSharp.InitialState.Rule.Local()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges: []
reads:
- {point: 0, needs: x, at: "19:13", witness: {variable: x, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.InitialState.Rule.Local()
  (routine (declare x) (read x @19:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
