format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/outside_type.cs", sha256: "625e391d2727234d108690289367b5631891cffd84ec529da7ac436070d46d23", span: [11, 5, 16, 6]}
method: "CSharp.OutsideType.Rule.Whole(Vector3)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "14:9 store"}
reads:
- {point: 1, needs: v, at: "15:13"}
assigned:
  0: ""
  1: v
tree: |-
  ; CSharp.OutsideType.Rule.Whole(Vector3)
  (routine (let v) (read v @15:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
