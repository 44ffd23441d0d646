format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_statement.cs", sha256: a1eef4f6ef0670e59ba8141cd41994e7e644ec0e9e8dc0da05f3a7614f383059, span: [11, 5, 21, 6]}
method: "CSharp.SwitchStatement.Rule.WithDefault(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "16:13 case"}
- {from: 1, to: 2}
- {from: 2, to: 3, assigns: x, why: "16:21 store"}
- {from: 0, to: 4, why: "17:13 case"}
- {from: 0, to: 5, why: "18:13 case"}
- {from: 5, to: 6, assigns: x, why: "18:22 store"}
- {from: 3, to: 7, why: "16:28 jump"}
- {from: 6, to: 7, why: "18:29 jump"}
- {from: 4, to: 2, why: "17:21 jump"}
reads:
- {point: 7, needs: x, at: "20:13"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
  5: ""
  6: x
  7: x
tree: |-
  ; CSharp.SwitchStatement.Rule.WithDefault(int)
  (routine
   (declare x)
   (exhaustive-switch 2
    (section (case 1) (assign x) (break 2))
    (section (case) (goto 1))
    (section (case) (assign x) (break 2)))
   (read x @20:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 3}
