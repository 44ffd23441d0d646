format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/dead_code.cs", sha256: e327a236d0166952d3370f5fe07a97387c888a69c63e1ced7e49829692a30288, span: [19, 5, 23, 6]}
method: "CSharp.DeadCode.Rule.InsideLambda()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: act x
edges:
- {from: 0, to: 1, grants: act, why: "22:22 unreached"}
- {from: 0, to: 2, why: "21:9 jump"}
reads:
- {point: 1, needs: x, at: "22:41", witness: {variable: x, path: [0, 1]}}
assigned:
  0: ""
  1: act
  2: ""
tree: |-
  ; CSharp.DeadCode.Rule.InsideLambda()
  (routine
   (return)
   (declare act)
   (lambda (own x) (declare x) (read x @22:41))
   (assign act))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
