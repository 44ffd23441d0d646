format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/compared_with_constant.cs", sha256: f7c66df08831b6611212d613a6d5955c85224a6a85d9481f4f9f4dfffafa223e, span: [18, 5, 22, 6]}
method: "CSharp.ComparedWithConstant.Rule.Pattern(bool)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "21:14 true"}
- {from: 0, to: 2, why: "21:14 false"}
- {from: 1, to: 3, assigns: x, why: "21:27 store"}
- {from: 3, to: 4, why: "21:19 true"}
- {from: 3, to: 5, why: "21:19 false"}
- {from: 2, to: 6}
- {from: 5, to: 6}
- {from: 4, to: 7}
- {from: 6, to: 7}
reads:
- {point: 4, needs: x, at: "21:49"}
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
  ; CSharp.ComparedWithConstant.Rule.Pattern(bool)
  (routine (declare x) (if (not (not (and ? (assign x)))) (read x @21:49)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
