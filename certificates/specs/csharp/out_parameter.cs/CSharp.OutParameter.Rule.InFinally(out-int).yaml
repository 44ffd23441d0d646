format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/out_parameter.cs", sha256: "1f5e3f59ccd7acc70579fc8ee808c75488c6548ad29ee3579678a344ef6bbc6f", span: [10, 5, 14, 6]}
method: "CSharp.OutParameter.Rule.InFinally(out int)"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 1, why: "13:17 throw"}
- {from: 1, to: 2, assigns: x, why: "13:19 store"}
- {from: 0, to: 3, through: [1, 2], why: "13:17 finally"}
- {from: 3, to: 5, why: "12:15 jump"}
reads:
- {point: 4, needs: x, at: "10:17"}
- {point: 3, needs: x, at: "12:15"}
assigned:
  0: ""
  1: ""
  2: x
  3: x
  4: "*"
  5: x
tree: |-
  ; CSharp.OutParameter.Rule.InFinally(out int)
  (routine
   (out x)
   (declare x)
   (try-finally (return (read x @12:15)) (assign x))
   (exit (read x @10:17)))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
