format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_expression.cs", sha256: "0ddf0077760217b2c5c7ce020c8b65b30720984e17bfd1f085480f2306d191bd", span: [12, 5, 17, 6]}
method: "CSharp.SwitchExpression.Rule.EveryArm(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "15:24 case"}
- {from: 1, to: 2, assigns: x, why: "15:29 store"}
- {from: 0, to: 3, why: "15:36 case"}
- {from: 3, to: 4, assigns: x, why: "15:41 store"}
- {from: 2, to: 5}
- {from: 4, to: 5}
reads:
- {point: 5, needs: x, at: "16:13"}
assigned:
  0: ""
  1: ""
  2: x
  3: ""
  4: x
  5: x
tree: |-
  ; CSharp.SwitchExpression.Rule.EveryArm(int)
  (routine
   (declare x)
   (yielding 1
    (exhaustive-switch -
     (section (case) (assign x) (yield 1))
     (section (case) (assign x) (yield 1))))
   (read x @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
