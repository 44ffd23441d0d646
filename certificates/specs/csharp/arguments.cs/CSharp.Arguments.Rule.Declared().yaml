format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/arguments.cs", sha256: "4bb0dd95cf15133d6044a3dcaa0ba6690e062878b4c1f29aa29750c03e4a6de2", span: [12, 5, 16, 6]}
method: "CSharp.Arguments.Rule.Declared()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "14:22 store"}
reads:
- {point: 1, needs: x, at: "15:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.Arguments.Rule.Declared()
  (routine (let x) (read x @15:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
