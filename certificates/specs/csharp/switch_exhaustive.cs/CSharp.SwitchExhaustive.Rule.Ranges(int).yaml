format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_exhaustive.cs", sha256: "221af944d7ed6dc211dd6357524bcc41d0ad1242ec0683f1f0e3d2bfdd57ebe7", span: [12, 5, 21, 6]}
method: "CSharp.SwitchExhaustive.Rule.Ranges(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "17:13 case"}
- {from: 1, to: 2, assigns: x, why: "17:23 store"}
- {from: 0, to: 3, why: "18:13 case"}
- {from: 3, to: 4, assigns: x, why: "18:24 store"}
- {from: 2, to: 5, why: "17:31 jump"}
- {from: 4, to: 5, why: "18:31 jump"}
reads:
- {point: 5, needs: x, at: "20:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: x
  5: x
tree: |-
  ; CSharp.SwitchExhaustive.Rule.Ranges(int)
  (routine
   (declare x)
   (exhaustive-switch 1
    (section (case) (assign x) (break 1))
    (section (case) (assign x) (break 1)))
   (read x @20:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
