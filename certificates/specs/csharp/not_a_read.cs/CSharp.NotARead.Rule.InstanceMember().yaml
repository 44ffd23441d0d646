format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/not_a_read.cs", sha256: c090787eb6deeca660ba9c5d7dc08bd9c7e6779edfc2451e0e480d6589a8c562, span: [24, 5, 28, 6]}
method: "CSharp.NotARead.Rule.InstanceMember()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: Colour
edges: []
reads:
- {point: 0, needs: Colour, at: "27:13", witness: {variable: Colour, path: [0]}}
assigned:
  0: ""
tree: |-
  ; CSharp.NotARead.Rule.InstanceMember()
  (routine (declare Colour) (read Colour @27:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
