format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/ref_local.cs", sha256: "3cdb64ac187b6c83369b68f65d7007e05a6fbb1daaac9c30e2bb90b2d1776bee", span: [21, 5, 24, 6]}
method: "CSharp.RefLocal.Rule.Repointed(out int, int[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, assigns: x, why: "23:9 store"}
reads:
- {point: 0, needs: x, at: "23:9", witness: {variable: x, path: [0]}}
- {point: 1, needs: x, at: "21:17"}
assigned:
  0: ""
  1: x
tree: |-
  ; CSharp.RefLocal.Rule.Repointed(out int, int[])
  (routine
   (out x)
   (declare x)
   (read x @23:9)
   (assign x)
   (exit (read x @21:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
