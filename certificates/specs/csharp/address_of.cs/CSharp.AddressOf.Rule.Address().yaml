format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/address_of.cs", sha256: "0518765eff063ec0b32a8b0a973e03478f9d944f97563ada3fddffe768ea36e7", span: [11, 5, 16, 6]}
method: "CSharp.AddressOf.Rule.Address()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x p
edges:
- {from: 0, to: 1, assigns: x, why: "14:28 store"}
- {from: 1, to: 2, assigns: p, why: "14:23 store"}
reads:
- {point: 2, needs: x, at: "15:13"}
assigned:
  0: ""
  1: x
  2: x p
tree: |-
  ; CSharp.AddressOf.Rule.Address()
  (routine (declare x) (declare p) (assign x) (assign p) (read x @15:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
