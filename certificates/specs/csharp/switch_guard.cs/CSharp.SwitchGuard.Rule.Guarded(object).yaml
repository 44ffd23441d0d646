format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_guard.cs", sha256: eba59d5a217380e35899787830d6b61d5f982336870c5e1818cdc4f00465c135, span: [12, 5, 19, 6]}
method: "CSharp.SwitchGuard.Rule.Guarded(object)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x s
edges:
- {from: 0, to: 1, why: "17:13 case"}
- {from: 1, to: 2, assigns: s, why: "17:25 store"}
- {from: 2, to: 3, why: "17:32 true"}
- {from: 2, to: 4, why: "17:32 false"}
- {from: 3, to: 5, assigns: x, why: "17:51 store"}
- {from: 5, to: 6, why: "17:43 true"}
- {from: 5, to: 7, why: "17:43 false"}
- {from: 4, to: 8}
- {from: 7, to: 8}
- {from: 0, to: 9, why: "15:17 unmatched"}
- {from: 6, to: 9, why: "17:63 jump"}
reads:
- {point: 2, needs: s, at: "17:32"}
- {point: 6, needs: x, at: "17:59"}
assigned:
  0: ""
  1: ""
  2: s
  3: s
  4: s
  5: x s
  6: x s
  7: x s
  8: s
  9: ""
tree: |-
  ; CSharp.SwitchGuard.Rule.Guarded(object)
  (routine
   (declare x)
   (switch 1
    (section
     (case (then (let s) (and (read s @17:32) (assign x))))
     (read x @17:59)
     (break 1))))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
