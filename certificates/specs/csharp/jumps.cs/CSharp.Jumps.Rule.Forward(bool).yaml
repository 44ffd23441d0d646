format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/jumps.cs", sha256: f3d330511bb6c7f5a0de0120787b31e5e21c58a09b7d55f4df57f63c24cd557f, span: [30, 5, 36, 6]}
method: "CSharp.Jumps.Rule.Forward(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "33:13 true"}
- {from: 0, to: 2, why: "33:13 false"}
- {from: 2, to: 3, assigns: x, why: "34:9 store"}
- {from: 3, to: 4}
- {from: 1, to: 4, why: "33:16 jump"}
reads:
- {point: 4, needs: x, at: "35:19", witness: {variable: x, path: [0, 1, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.Jumps.Rule.Forward(bool)
  (routine (declare x) (if ? (goto 1)) (assign x) (label 1) (read x @35:19))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
