format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/address_of.cs", sha256: "0518765eff063ec0b32a8b0a973e03478f9d944f97563ada3fddffe768ea36e7", span: [18, 5, 21, 6]}
method: "CSharp.AddressOf.Rule.Pointer()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: p
edges: []
reads:
- {point: 0, needs: p, at: "20:27", witness: {variable: p, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.AddressOf.Rule.Pointer()
  (routine (declare p) (read p @20:27))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
