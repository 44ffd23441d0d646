format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_guard.cs", sha256: eba59d5a217380e35899787830d6b61d5f982336870c5e1818cdc4f00465c135, span: [31, 5, 40, 6]}
method: "CSharp.SwitchGuard.Rule.SharedSection(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: "n"
edges:
- {from: 0, to: 1, why: "35:13 case"}
- {from: 1, to: 2, assigns: "n", why: "35:22 store"}
- {from: 2, to: 3, why: "35:18 true"}
- {from: 2, to: 4, why: "35:18 false"}
- {from: 0, to: 5, why: "36:13 case"}
- {from: 3, to: 6}
- {from: 5, to: 6}
- {from: 0, to: 7, why: "33:17 unmatched"}
- {from: 6, to: 7, why: "38:13 jump"}
reads:
- {point: 6, needs: "n", at: "37:17", witness: {variable: "n", path: [0, 5, 6]}}
assigned:
  0: ""
  1: ""
  2: "n"
  3: "n"
  4: "n"
  5: ""
  6: ""
  7: ""
tree: |-
  ; CSharp.SwitchGuard.Rule.SharedSection(object)
  (routine
   (switch 1 (section (case (let n)) (case) (read n @37:17) (break 1))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
