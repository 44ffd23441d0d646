format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/jumps.cs", sha256: f3d330511bb6c7f5a0de0120787b31e5e21c58a09b7d55f4df57f63c24cd557f, span: [12, 5, 20, 6]}
method: "CSharp.Jumps.Rule.Backward()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 2, to: 3, assigns: x, why: "18:15 store"}
- {from: 3, to: 1, why: "19:9 jump"}
- {from: 0, to: 2, why: "15:9 jump"}
- {from: 1, to: 4, why: "17:9 jump"}
reads:
- {point: 1, needs: x, at: "16:19"}
assigned:
  0: ""
  1: x
  2: ""
  3: x
  4: x
tree: |-
  ; CSharp.Jumps.Rule.Backward()
  (routine
   (declare x)
   (goto 1)
   (label 2)
   (read x @16:19)
   (return)
   (label 1)
   (assign x)
   (goto 2))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 2, bound: 3}
