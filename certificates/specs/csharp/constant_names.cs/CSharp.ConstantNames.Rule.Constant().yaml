format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/constant_names.cs", sha256: "7779533936194115f2660581b9671164a4db456ebffa4a98d35a6e5601dc9ed1", span: [13, 5, 18, 6]}
method: "CSharp.ConstantNames.Rule.Constant()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "16:17 store"}
reads:
- {point: 1, needs: x, at: "17:13"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.ConstantNames.Rule.Constant()
  (routine (declare x) (if true (assign x)) (read x @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
