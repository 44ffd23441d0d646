format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/outside_type.cs", sha256: "625e391d2727234d108690289367b5631891cffd84ec529da7ac436070d46d23", span: [18, 5, 26, 6]}
method: "CSharp.OutsideType.Rule.FieldByField()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
assumptions:
- "not an empty struct: `Vector3`"
verdict: unknown
variables: v
edges:
- {from: 0, to: 1, assigns: v, why: "22:9 store"}
- {from: 1, to: 2, assigns: v, why: "23:9 store"}
- {from: 2, to: 3, assigns: v, why: "24:9 store"}
reads:
- {point: 0, needs: v, at: "22:9", doubt: "the type `Vector3` is not given: it may be a struct that is assigned field by field", witness: {variable: v, path: [0]}}
- {point: 1, needs: v, at: "23:9", doubt: "the type `Vector3` is not given: it may be a struct that is assigned field by field"}
- {point: 2, needs: v, at: "24:9", doubt: "the type `Vector3` is not given: it may be a struct that is assigned field by field"}
- {point: 3, needs: v, at: "25:13"}
assigned:
  0: ""
  1: v
  2: v
  3: v
tree: |-
  ; CSharp.OutsideType.Rule.FieldByField()
  (routine
   (declare v)
   (read v @22:9)
   (assign v)
   (read v @23:9)
   (assign v)
   (read v @24:9)
   (assign v)
   (read v @25:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
reason: "the type `Vector3` is not given: it may be a struct that is assigned field by field"
