format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/switch_expression.cs", sha256: "0ddf0077760217b2c5c7ce020c8b65b30720984e17bfd1f085480f2306d191bd", span: [19, 5, 23, 6]}
method: "CSharp.SwitchExpression.Rule.ArmsAreNotConditions(int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "22:24 case"}
- {from: 1, to: 2, assigns: x, why: "22:37 store"}
- {from: 2, to: 3, why: "22:29 true"}
- {from: 2, to: 4, why: "22:29 false"}
- {from: 0, to: 5, why: "22:41 case"}
- {from: 5, to: 6, why: "22:46 true"}
- {from: 5, to: 7, why: "22:46 false"}
- {from: 3, to: 8}
- {from: 6, to: 8}
- {from: 4, to: 9}
- {from: 7, to: 9}
- {from: 8, to: 10}
- {from: 9, to: 10}
reads:
- {point: 8, needs: x, at: "22:59", witness: {variable: x, path: [0, 5, 6, 8]}}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: x
  5: ""
  6: ""
  7: ""
  8: ""
  9: ""
  10: ""
tree: |-
  ; CSharp.SwitchExpression.Rule.ArmsAreNotConditions(int)
  (routine
   (declare x)
   (if
    (yielding 1
     (exhaustive-switch -
      (section (case) (yield 1 (assign x)))
      (section (case) (yield 1 ?))))
    (read x @22:59)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
