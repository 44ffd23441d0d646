format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_constant.cs", sha256: "53cc1956bf27206bec286eafa597fcb0502af630407d17036b0d01c0cfba86e4", span: [11, 5, 20, 6]}
method: "CSharp.SwitchConstant.Rule.Matching()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "16:13 case"}
- {from: 1, to: 2, assigns: x, why: "16:21 store"}
- {from: 0, to: 3, why: "17:13 case"}
- {from: 2, to: 5, why: "16:28 jump"}
reads:
- {point: 4, needs: x, at: "17:25"}
- {point: 5, needs: x, at: "19:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: "*"
  5: x
tree: |-
  ; CSharp.SwitchConstant.Rule.Matching()
  (routine
   (declare x)
   (exhaustive-switch 1
    (section (case) (assign x) (break 1))
    (section (case false) (read x @17:25) (break 1)))
   (read x @19:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
