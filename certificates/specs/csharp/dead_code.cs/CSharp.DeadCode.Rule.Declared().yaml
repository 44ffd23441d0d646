format: 3
producer: daverify 0.3.0
source: {path: "specs/csharp/dead_code.cs", sha256: e327a236d0166952d3370f5fe07a97387c888a69c63e1ced7e49829692a30288, span: [12, 5, 17, 6]}
method: "CSharp.DeadCode.Rule.Declared()"
rules: csharp
claim: exact
symbols: ""
language_version: "14"
verdict: proved
variables: x
edges:
- {from: 0, to: 2, why: "14:9 jump"}
reads:
- {point: 1, needs: x, at: "16:13"}
assigned:
  0: ""
  1: "*"
  2: ""
tree: |-
  ; CSharp.DeadCode.Rule.Declared()
  (routine (return) (declare x) (read x @16:13))
queries:
- {sets: assigned, by: check-sat, solution: sat, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}
