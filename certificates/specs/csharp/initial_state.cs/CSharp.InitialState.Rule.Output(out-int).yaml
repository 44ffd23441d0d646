format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initial_state.cs", sha256: ddd6107652a84bd6873de86fe750410310da357ee671923eee424e83a8a29576, span: [22, 5, 26, 6]}
method: "CSharp.InitialState.Rule.Output(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "25:9 store"}
reads:
- {point: 0, needs: x, at: "24:13", witness: {variable: x, path: [0]}}
- {point: 1, needs: x, at: "22:17"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.InitialState.Rule.Output(out int)
  (routine
   (out x)
   (declare x)
   (read x @24:13)
   (assign x)
   (exit (read x @22:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
