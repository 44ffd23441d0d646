format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/jumps.cs", sha256: f3d330511bb6c7f5a0de0120787b31e5e21c58a09b7d55f4df57f63c24cd557f, span: [22, 5, 28, 6]}
method: "CSharp.Jumps.Rule.Thrown(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "25:13 true"}
- {from: 0, to: 2, why: "25:13 false"}
- {from: 1, to: 3, assigns: x, why: "25:16 store"}
reads:
- {point: 3, needs: x, at: "27:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
tree: |-
  ; CSharp.Jumps.Rule.Thrown(bool)
  (routine (declare x) (if ? (assign x) (throw)) (read x @27:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
