format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/ref_local.cs", sha256: "3cdb64ac187b6c83369b68f65d7007e05a6fbb1daaac9c30e2bb90b2d1776bee", span: [9, 5, 13, 6]}
method: "CSharp.RefLocal.Rule.Assigned()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x r
edges:
- {from: 0, to: 1, assigns: x, why: "11:13 store"}
- {from: 1, to: 2, assigns: x, why: "12:21 store"}
- {from: 2, to: 3, assigns: r, why: "12:17 store"}
reads:
- {point: 1, needs: x, at: "12:25"}
assigned:
  0: ""
  1: x
  2: x
  3: x r
tree: |-
  ; CSharp.RefLocal.Rule.Assigned()
  (routine (let x) (declare r) (read x @12:25) (assign x) (assign r))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
