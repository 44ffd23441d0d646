format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/user_defined_operators.cs", sha256: ac41f257e768ac8ebda3114a4d7e80289d044399aa7b1dcc59c7ba1dca5afcef, span: [20, 5, 24, 6]}
method: "CSharp.UserDefinedOperators.Rule.Cast(dynamic)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "23:13 true"}
- {from: 0, to: 2, why: "23:13 false"}
- {from: 1, to: 3, assigns: x, why: "23:32 store"}
- {from: 3, to: 4, why: "23:24 true"}
- {from: 3, to: 5, why: "23:24 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 4, needs: x, at: "23:40"}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
tree: |-
  ; CSharp.UserDefinedOperators.Rule.Cast(dynamic)
  (routine (declare x) (if (and ? (assign x)) (read x @23:40)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
