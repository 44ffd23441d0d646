format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/compared_with_constant.cs", sha256: f7c66df08831b6611212d613a6d5955c85224a6a85d9481f4f9f4dfffafa223e, span: [24, 5, 28, 6]}
method: "CSharp.ComparedWithConstant.Rule.ExclusiveOr(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "27:14 true"}
- {from: 0, to: 2, why: "27:14 false"}
- {from: 1, to: 3, assigns: x, why: "27:27 store"}
- {from: 3, to: 4, why: "27:19 true"}
- {from: 3, to: 5, why: "27:19 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
- {from: 7, to: 8, why: "27:13 true"}
- {from: 7, to: 9, why: "27:13 false"}
- {from: 8, to: 10}
- {from: 9, to: 10}
reads:
- {point: 8, needs: x, at: "27:44", witness: {variable: x, path: [0, 2, 6, 7, 8]}}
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
  ; CSharp.ComparedWithConstant.Rule.ExclusiveOr(bool)
  (routine (declare x) (if (if ? (assign x)) (read x @27:44)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
