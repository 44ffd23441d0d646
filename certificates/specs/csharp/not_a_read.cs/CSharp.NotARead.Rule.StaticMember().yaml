format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/not_a_read.cs", sha256: c090787eb6deeca660ba9c5d7dc08bd9c7e6779edfc2451e0e480d6589a8c562, span: [18, 5, 22, 6]}
method: "CSharp.NotARead.Rule.StaticMember()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: Colour
edges: []
reads: []
assigned:
  0: ""
tree: |-
  ; CSharp.NotARead.Rule.StaticMember()
  (routine (declare Colour))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
