format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/arguments.cs", sha256: "4bb0dd95cf15133d6044a3dcaa0ba6690e062878b4c1f29aa29750c03e4a6de2", span: [18, 5, 22, 6]}
method: "CSharp.Arguments.Rule.NotYet()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "21:21 store"}
- {from: 1, to: 2, assigns: x, why: "21:18 store"}
reads:
- {point: 0, needs: x, at: "21:24", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
  2: x
tree: |-
  ; CSharp.Arguments.Rule.NotYet()
  (routine (declare x) (read x @21:24) (assign x) (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
