format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/arguments.cs", sha256: "4bb0dd95cf15133d6044a3dcaa0ba6690e062878b4c1f29aa29750c03e4a6de2", span: [10, 5, 10, 60]}
method: "CSharp.Arguments.Rule.Copy(out int, in int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: to
edges:
- {from: 0, to: 1, assigns: to, why: "10:50 store"}
reads:
- {point: 1, needs: to, at: "10:17"}
assigned:
  0: ""
  1: to
tree: |-
  ; CSharp.Arguments.Rule.Copy(out int, in int)
  (routine (out to) (let to) (exit (read to @10:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
