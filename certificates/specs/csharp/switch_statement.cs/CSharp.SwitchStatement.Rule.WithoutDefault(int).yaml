format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_statement.cs", sha256: a1eef4f6ef0670e59ba8141cd41994e7e644ec0e9e8dc0da05f3a7614f383059, span: [23, 5, 31, 6]}
method: "CSharp.SwitchStatement.Rule.WithoutDefault(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "28:13 case"}
- {from: 1, to: 2, assigns: x, why: "28:21 store"}
- {from: 0, to: 3, why: "26:17 unmatched"}
- {from: 2, to: 3, why: "28:28 jump"}
reads:
- {point: 3, needs: x, at: "30:13", witness: {variable: x, path: [0, 3]}}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
tree: |-
  ; CSharp.SwitchStatement.Rule.WithoutDefault(int)
  (routine
   (declare x)
   (switch 1 (section (case) (assign x) (break 1)))
   (read x @30:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
