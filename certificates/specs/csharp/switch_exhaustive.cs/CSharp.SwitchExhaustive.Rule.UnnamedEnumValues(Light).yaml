format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_exhaustive.cs", sha256: "221af944d7ed6dc211dd6357524bcc41d0ad1242ec0683f1f0e3d2bfdd57ebe7", span: [34, 5, 43, 6]}
method: "CSharp.SwitchExhaustive.Rule.UnnamedEnumValues(Light)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "39:13 case"}
- {from: 1, to: 2, assigns: x, why: "39:29 store"}
- {from: 0, to: 3, why: "40:13 case"}
- {from: 3, to: 4, assigns: x, why: "40:28 store"}
- {from: 0, to: 5, why: "37:17 unmatched"}
- {from: 2, to: 5, why: "39:36 jump"}
- {from: 4, to: 5, why: "40:35 jump"}
reads:
- {point: 5, needs: x, at: "42:13", witness: {variable: x, path: [0, 5]}}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: x
  5: ""
tree: |-
  ; CSharp.SwitchExhaustive.Rule.UnnamedEnumValues(Light)
  (routine
   (declare x)
   (switch 1
    (section (case) (assign x) (break 1))
    (section (case) (assign x) (break 1)))
   (read x @42:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
