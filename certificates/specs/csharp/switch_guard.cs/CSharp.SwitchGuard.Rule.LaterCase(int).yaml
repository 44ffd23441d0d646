format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_guard.cs", sha256: eba59d5a217380e35899787830d6b61d5f982336870c5e1818cdc4f00465c135, span: [21, 5, 29, 6]}
method: "CSharp.SwitchGuard.Rule.LaterCase(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "26:13 case"}
- {from: 1, to: 2, assigns: x, why: "26:37 store"}
- {from: 2, to: 3, why: "26:29 true"}
- {from: 2, to: 4, why: "26:29 false"}
- {from: 0, to: 5, why: "27:13 case"}
- {from: 3, to: 6, why: "26:41 jump"}
- {from: 5, to: 6, why: "27:30 jump"}
reads:
- {point: 5, needs: x, at: "27:26", witness: {variable: x, path: [0, 5]}}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
  5: ""
  6: ""
tree: |-
  ; CSharp.SwitchGuard.Rule.LaterCase(int)
  (routine
   (declare x)
   (exhaustive-switch 1
    (section (case (assign x)) (break 1))
    (section (case) (read x @27:26) (break 1))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
