format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/out_parameter.cs", sha256: "1f5e3f59ccd7acc70579fc8ee808c75488c6548ad29ee3579678a344ef6bbc6f", span: [16, 5, 19, 6]}
method: "CSharp.OutParameter.Rule.Throws(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges: []
reads:
- {point: 1, needs: x, at: "16:17"}
assigned:
  0: ""
  1: "*"
tree: |-
  ; CSharp.OutParameter.Rule.Throws(out int)
  (routine (out x) (declare x) (throw) (exit (read x @16:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
