format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/declaration.cs", sha256: "1bda67ea23bc32d32bc0ec97c1e1bc41b6306f8967ef5d922f9a455969db4585", span: [11, 5, 15, 6]}
method: "CSharp.Declaration.Rule.InOrder()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x y
edges:
- {from: 0, to: 1, assigns: x, why: "13:13 store"}
- {from: 1, to: 2, assigns: "y", why: "13:20 store"}
reads:
- {point: 1, needs: x, at: "13:24"}
- {point: 2, needs: "y", at: "14:13"}
assigned:
  0: ""
  1: x
  2: x y
tree: |-
  ; CSharp.Declaration.Rule.InOrder()
  (routine (let x) (declare y) (read x @13:24) (assign y) (read y @14:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
