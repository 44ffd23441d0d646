format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/inline_array.cs", sha256: "9894272a19b234f4ef3794a5e53d54cb3775aa68a12b97f34078b6156e161767", span: [14, 5, 18, 6]}
method: "CSharp.InlineArray.Rule.Whole()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: a
edges:
- {from: 0, to: 1, assigns: a, why: "16:13 store"}
reads:
- {point: 1, needs: a, at: "17:13"}
assigned:
  0: ""
  1: a
tree: |-
  ; CSharp.InlineArray.Rule.Whole()
  (routine (let a) (read a @17:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
