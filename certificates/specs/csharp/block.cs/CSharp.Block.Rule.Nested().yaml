format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/block.cs", sha256: f1f9424f2241a05c6cb1689df2f8315e42030747aa05b8ad7216349797a572c2, span: [11, 5, 16, 6]}
method: "CSharp.Block.Rule.Nested()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "14:19 store"}
reads:
- {point: 1, needs: x, at: "15:25"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.Block.Rule.Nested()
  (routine (let x) (read x @15:25))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
