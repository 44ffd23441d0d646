format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/inline_array.cs", sha256: "9894272a19b234f4ef3794a5e53d54cb3775aa68a12b97f34078b6156e161767", span: [20, 5, 26, 6]}
method: "CSharp.InlineArray.Rule.ElementByElement()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: "a[0] a[1..]"
edges:
- {from: 0, to: 1, assigns: "a[0]", why: "23:9 store"}
reads:
- {point: 1, needs: "a[0] a[1..]", at: "25:13", witness: {variable: "a[1..]", path: [0, 1]}}
assigned:
  0: ""
  1: "a[0]"
tree: |-
  ; CSharp.InlineArray.Rule.ElementByElement()
  (routine (declare a[0] a[1..]) (assign a[0]) (read a[0] a[1..] @25:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
