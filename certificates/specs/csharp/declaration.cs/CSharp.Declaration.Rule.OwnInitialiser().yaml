format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/declaration.cs", sha256: "1bda67ea23bc32d32bc0ec97c1e1bc41b6306f8967ef5d922f9a455969db4585", span: [17, 5, 20, 6]}
method: "CSharp.Declaration.Rule.OwnInitialiser()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "19:13 store"}
reads:
- {point: 0, needs: x, at: "19:17", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.Declaration.Rule.OwnInitialiser()
  (routine (declare x) (read x @19:17) (assign x))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
