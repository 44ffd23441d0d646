format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_guard.cs", sha256: eba59d5a217380e35899787830d6b61d5f982336870c5e1818cdc4f00465c135, span: [10, 5, 10, 55]}
method: "CSharp.SwitchGuard.Rule.Set(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: value
edges:
- {from: 0, to: 1, assigns: value, why: "10:40 store"}
reads:
- {point: 1, needs: value, at: "10:39"}
assigned:
  0: ""
  1: value
tree: |-
  ; CSharp.SwitchGuard.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @10:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
