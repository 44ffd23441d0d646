format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_statement.cs", sha256: a1eef4f6ef0670e59ba8141cd41994e7e644ec0e9e8dc0da05f3a7614f383059, span: [33, 5, 40, 6]}
method: "CSharp.SwitchStatement.Rule.LocalOfAnotherSection(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "37:13 case"}
- {from: 1, to: 2, assigns: x, why: "37:25 store"}
- {from: 0, to: 3, why: "38:13 case"}
- {from: 3, to: 4}
- {from: 4, to: 5, why: "38:30 jump"}
- {from: 2, to: 4, why: "37:32 jump"}
reads:
- {point: 4, needs: x, at: "38:26", witness: {variable: x, path: [0, 3, 4]}}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: ""
  5: ""
tree: |-
  ; CSharp.SwitchStatement.Rule.LocalOfAnotherSection(int)
  (routine
   (declare x)
   (exhaustive-switch 2
    (section (case) (assign x) (goto 1))
    (section (case 1) (read x @38:26) (break 2))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
