format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_exhaustive.cs", sha256: "221af944d7ed6dc211dd6357524bcc41d0ad1242ec0683f1f0e3d2bfdd57ebe7", span: [45, 5, 54, 6]}
method: "CSharp.SwitchExhaustive.Rule.NotANumber(double)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "50:13 case"}
- {from: 1, to: 2, assigns: x, why: "50:23 store"}
- {from: 0, to: 3, why: "51:13 case"}
- {from: 3, to: 4, assigns: x, why: "51:24 store"}
- {from: 0, to: 5, why: "48:17 unmatched"}
- {from: 2, to: 5, why: "50:31 jump"}
- {from: 4, to: 5, why: "51:31 jump"}
reads:
- {point: 5, needs: x, at: "53:13", witness: {variable: x, path: [0, 5]}}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: x
  5: ""
tree: |-
  ; CSharp.SwitchExhaustive.Rule.NotANumber(double)
  (routine
   (declare x)
   (switch 1
    (section (case) (assign x) (break 1))
    (section (case) (assign x) (break 1)))
   (read x @53:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
