format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initialisers.cs", sha256: fd6402c3b61710e7cb1ec8ae7c85f632a8ac153d013cd24748495538c3c24c18, span: [10, 5, 10, 55]}
method: "CSharp.Initialisers.Rule.Set(out int)"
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
  ; CSharp.Initialisers.Rule.Set(out int)
  (routine (out value) (let value) (exit (read value @10:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
