format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_constant.cs", sha256: "53cc1956bf27206bec286eafa597fcb0502af630407d17036b0d01c0cfba86e4", span: [22, 5, 30, 6]}
method: "CSharp.SwitchConstant.Rule.Unmatched()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "27:13 case"}
- {from: 0, to: 2, why: "25:17 unmatched"}
reads:
- {point: 2, needs: x, at: "29:13", witness: {variable: x, path: [0, 2]}}
assigned:
  0: ""
  1: ""
  2: ""
tree: |-
  ; CSharp.SwitchConstant.Rule.Unmatched()
  (routine
   (declare x)
   (switch 1 (section (case false) (assign x) (break 1)))
   (read x @29:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
