format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_exhaustive.cs", sha256: "221af944d7ed6dc211dd6357524bcc41d0ad1242ec0683f1f0e3d2bfdd57ebe7", span: [23, 5, 32, 6]}
method: "CSharp.SwitchExhaustive.Rule.Lengths(int[])"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x first
edges:
- {from: 0, to: 1, why: "28:13 case"}
- {from: 1, to: 2, assigns: x, why: "28:30 store"}
- {from: 0, to: 3, why: "29:13 case"}
- {from: 3, to: 4, assigns: first, why: "29:23 store"}
- {from: 4, to: 5, why: "29:18 true"}
- {from: 4, to: 6, why: "29:18 false"}
- {from: 5, to: 7, assigns: x, why: "29:35 store"}
- {from: 2, to: 8, why: "28:37 jump"}
- {from: 7, to: 8, why: "29:46 jump"}
reads:
- {point: 5, needs: first, at: "29:39"}
- {point: 8, needs: x, at: "31:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: first
  5: first
  6: first
  7: x first
  8: x
tree: |-
  ; CSharp.SwitchExhaustive.Rule.Lengths(int[])
  (routine
   (declare x)
   (exhaustive-switch 1
    (section (case) (assign x) (break 1))
    (section (case (let first)) (read first @29:39) (assign x) (break 1)))
   (read x @31:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
