format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/initialisers.cs", sha256: fd6402c3b61710e7cb1ec8ae7c85f632a8ac153d013cd24748495538c3c24c18, span: [12, 5, 12, 43]}
method: "CSharp.Initialisers.Rule.Rule(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "12:36 store"}
reads:
- {point: 1, needs: x, at: "12:5"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.Initialisers.Rule.Rule(out int)
  (routine (out x) (let x) (exit (read x @12:5)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
