format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/ref_local.cs", sha256: "3cdb64ac187b6c83369b68f65d7007e05a6fbb1daaac9c30e2bb90b2d1776bee", span: [15, 5, 19, 6]}
method: "CSharp.RefLocal.Rule.Unassigned()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x r
edges:
- {from: 0, to: 1, assigns: x, why: "18:21 store"}
- {from: 1, to: 2, assigns: r, why: "18:17 store"}
reads:
- {point: 0, needs: x, at: "18:25", witness: {variable: x, path: [0]}}
assigned:
  0: ""
  1: x
  2: x r
tree: |-
  ; CSharp.RefLocal.Rule.Unassigned()
  (routine (declare x) (declare r) (read x @18:25) (assign x) (assign r))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
