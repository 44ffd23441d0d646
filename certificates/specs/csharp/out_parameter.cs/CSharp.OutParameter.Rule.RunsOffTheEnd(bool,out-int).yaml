format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/out_parameter.cs", sha256: "1f5e3f59ccd7acc70579fc8ee808c75488c6548ad29ee3579678a344ef6bbc6f", span: [27, 5, 30, 6]}
method: "CSharp.OutParameter.Rule.RunsOffTheEnd(bool, out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: rejected
variables: x
edges:
- {from: 0, to: 1, why: "29:13 true"}
- {from: 0, to: 2, why: "29:13 false"}
- {from: 1, to: 3, assigns: x, why: "29:16 store"}
- {from: 3, to: 4}
- {from: 2, to: 4}
reads:
- {point: 4, needs: x, at: "27:17", witness: {variable: x, path: [0, 2, 4]}}
assigned:
  0: ""
  1: ""
  2: ""
  3: x
  4: ""
tree: |-
  ; CSharp.OutParameter.Rule.RunsOffTheEnd(bool, out int)
  (routine (out x) (declare x) (if ? (assign x)) (exit (read x @27:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
