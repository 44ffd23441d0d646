format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/conditional_method.cs", sha256: ebd2a3930d76dcbce1a90da54c459e6b9e6c47bdfe6368009e647c64e6a4f51c, span: [14, 5, 18, 6]}
method: "CSharp.ConditionalMethod.Rule.ReadsNothing()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges: []
reads:
- {point: 1, needs: x, at: "17:13"}
assigned:
  0: ""
  1: "*"
tree: |-
  ; CSharp.ConditionalMethod.Rule.ReadsNothing()
  (routine (declare x) (if false (read x @17:13)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
