format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/user_defined_operators.cs", sha256: ac41f257e768ac8ebda3114a4d7e80289d044399aa7b1dcc59c7ba1dca5afcef, span: [32, 5, 36, 6]}
method: "CSharp.UserDefinedOperators.Rule.UserDefined(Maybe)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "35:13 true"}
- {from: 0, to: 2, why: "35:13 false"}
- {from: 1, to: 3, assigns: x, why: "35:27 store"}
- {from: 3, to: 4, why: "35:18 true"}
- {from: 3, to: 5, why: "35:18 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "35:13 true"}
- {from: 7, to: 9, why: "35:13 false"}
- {from: 8, to: 10}
- {from: 9, to: 10}
reads:
- {point: 8, needs: x, at: "35:39", witness: {variable: x, path: [0, 2, 6, 7, 8]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: x
  5: x
  6: ""
  7: ""
  8: ""
  9: ""
  10: ""
tree: |-
  ; CSharp.UserDefinedOperators.Rule.UserDefined(Maybe)
  (routine (declare x) (if (if ? (assign x)) (read x @35:39)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
